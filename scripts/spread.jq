# For scripts/spread: reads same/NAME.json and changed/NAME.json, the results of `weakflow check`.

def margin: 10;
def two_digits: if . == 0 or isinfinite then . else
  pow(10; 1 - (fabs | log10 | floor)) as $power | (. * $power | round) / $power end;
def ratio(a; b): if a == null then infinite elif a == 0 then 0 elif b == 0 then infinite else a / b end;
def failures: map(select(.verdict == "fail")) | length;
def of_kind($kind): map(select(.kind == $kind));
def range_of_measured: map(.measured) | if any(. == null) then null else max - min end;

[inputs | {path: (input_filename | rtrimstr(".json") | split("/")), checks}] as $all
| ($all | map(select(.path[-2] == "same"))) as $same
| ($same | map(.checks[])) as $checks
| ($checks | of_kind("baseline") | group_by(.id)
    | map({id: .[0].id, tolerance: .[0].tolerance, spread: range_of_measured}
          | .share = ratio(.spread; .tolerance))
    | sort_by(-.share)) as $values
| ($checks | of_kind("identity") | map(select(.expected > 0) | .share = ratio(.measured; .expected))
    | max_by(.share)) as $identity
| ($checks | of_kind("order") | min_by(.measured - .expected)) as $order
| ($checks | of_kind("iterations") | max_by(ratio(.measured; .expected))) as $count
| ($all | map(select(.path[-2] == "changed")
    | {name: .path[-1], failures: (.checks | failures),
       move: (.checks | of_kind("baseline")
              | map(ratio((.measured // .expected) - .expected | fabs; .tolerance)) | max)})) as $changes
| (($checks | failures) == 0 and $values[0].share * margin < 1 and $identity.share * margin < 1
    and ($changes | all(.move > margin))) as $holds
| {$holds, $values, $changes, lines: [
    "Over \($same | length) builds and settings, \($checks | failures) checks fail.",
    "Of \($values | length) values, those with the widest spread, as a share of the tolerance:",
    ($values[:5][] | "  \(.share | two_digits)  \(.id)"),
    "The identity nearest its bound uses \($identity.share | two_digits) of it: \($identity.id)",
    "The order nearest its bound is \($order.measured - $order.expected | two_digits) above it: \($order.id)",
    "The count nearest its bound is \($count.measured), to stay below \($count.expected): \($count.id)",
    "With a constant changed by 0.3%:",
    ($changes[] | "  \(.name): \(.failures) checks fail, by up to \(.move | two_digits) tolerances"),
    "The tolerances \(if $holds then "lie" else "do NOT lie" end) \(margin) times or more from both."]}
