# Arithmetic in which what was not measured stays null.

def digits($n): if . == null or . == 0 then . else
  ($n - 1 - (fabs | log10 | floor)) as $places
  | if $places > 0 then (. * pow(10; $places) | round) / pow(10; $places) else round end end;
def shown: if . == null then "not measured" else digits(3) | tostring end;
def ratio(a; b): if (a | type) == "number" and (b | type) == "number" and b > 0 then a / b else null end;
def per_cell(f): ratio(f; .cells);
def worst: if length > 0 and all(. != null) then max else null end;
def mebibytes: ratio(.bytes; 1048576);
