# shellcheck shell=bash disable=SC2154 # the build puts _weakflow_table before this file
# What may be typed follows from the placeholders in the help, such as STUDY, DIR or space|time.
# The functions share the variables of _weakflow.

# _weakflow_offer HEAD WORD...: those words that, after HEAD, go on from what is typed.
_weakflow_offer() {
  local word
  for word in "${@:2}"; do
    word=$1$word
    [[ $word != "$typed"* ]] || COMPREPLY+=("${word#"$kept"}")
  done
}

# _weakflow_paths HEAD PATTERN: folders, and the files whose names match the regular expression.
_weakflow_paths() {
  local start=${typed#"$1"} path found
  path=$start
  [[ $start != \~/* ]] || path=$HOME/${start#*/}
  while IFS= read -rd '' found; do
    if [[ -d $found || $found =~ $2 ]]; then
      _weakflow_offer "$1" "$start${found#"$path"}"
      compopt -o filenames 2>/dev/null || true
    fi
  done < <(set +f && shopt -s nullglob && shopt -u failglob && printf '%s\0' "$path"*)
}

# _weakflow_meshes HEAD: the last of a list with commas.
_weakflow_meshes() {
  local head=$1
  [[ $typed != "$1"*,* ]] || head=${typed%,*},
  _weakflow_paths "$head" '\.(msh[24]?|su2|geo)$'
  compopt -o nospace 2>/dev/null || true
}

# _weakflow_key HEAD PLACEHOLDER: a case key, or after = its value.
_weakflow_key() {
  local text=${typed#"$1"} key keys before rest head
  read -ra keys <<<"${_weakflow_table[all keys]}"
  for key in "${keys[@]}"; do
    before=${key%%NAME*}
    rest=${text#"$before"}
    if [[ $key == *NAME* ]]; then
      if [[ $text != "$before"?* ]]; then
        _weakflow_offer "$1" "$before"
        continue
      fi
      # The user's name, which may hold dots, as in expect.flux.outlet.below.
      rest=${rest%%=*}
      [[ $key == *NAME && $rest == *.* ]] && continue
      rest=${rest%.*}
    fi
    head=$1${key/NAME/"$rest"}=
    if [[ $typed != "$head"* ]]; then
      _weakflow_offer "" "$head"
    else
      [[ $2 != *,* || $typed != "$head"*,* ]] || head=${typed%,*},
      _weakflow_value "$head" "${_weakflow_table[value $key]-}"
    fi
  done
  [[ $text == *=* && $2 != *,* ]] || compopt -o nospace 2>/dev/null || true
}

# _weakflow_value HEAD PLACEHOLDER
_weakflow_value() {
  local kind kinds names
  IFS='|' read -ra kinds <<<"${2//[][]/}"
  for kind in "${kinds[@]%...}"; do
    case $kind in
      KEY=*) _weakflow_key "$1" "$kind" ;;
      STUDY)
        read -ra names <<<"${_weakflow_table[studies $command]}"
        _weakflow_offer "$1" "${names[@]}"
        ;;
      FLOW)
        read -ra names <<<"${_weakflow_table[all flows]}"
        _weakflow_offer "$1" "${names[@]}"
        ;;
      CASE) _weakflow_paths "$1" '\.ya?ml$' ;;
      MESH,…) _weakflow_meshes "$1" ;;
      DIR) _weakflow_paths "$1" '/$' ;;
      [[:upper:]] | [[:upper:]][/,]* | COLUMN | QUANTITY=*) ;; # numbers, and the user's own names
      [[:upper:]]*) _weakflow_paths "$1" . ;;
      *) _weakflow_offer "$1" "$kind" ;;
    esac
  done
}

# Sets `plain` to the word without its quotes and backslashes. Nothing in it is run.
_weakflow_unquote() {
  local i letter quote=''
  plain=''
  for ((i = 0; i < ${#1}; i++)); do
    letter=${1:i:1}
    if [[ $letter == "$quote" ]]; then
      quote=''
    elif [[ ! $quote && $letter == [\"\'] ]]; then
      quote=$letter
    elif [[ $letter == \\ && $quote != \' ]]; then
      plain+=${1:(++i):1}
    else
      plain+=$letter
    fi
  done
}

# Bash cuts words at = and :, and replaces only the last piece. This joins them again into `words`,
# up to the cursor, and sets `kept` to the part of the last that will not be replaced.
_weakflow_join() {
  local i plain breaks='^[=:]+$'
  for ((i = 1; i <= COMP_CWORD; i++)); do
    _weakflow_unquote "${COMP_WORDS[i]-}"
    if ((i == 1)) || [[ ! $plain || ! ($plain =~ $breaks || ${COMP_WORDS[i - 1]} =~ $breaks) ]]; then
      words+=('')
    fi
    kept=${words[-1]}
    words[-1]+=$plain
    [[ ! $plain =~ $breaks ]] || kept=${words[-1]}
  done
}

_weakflow() {
  local words=() kept typed command word option='' operands=0 has_options=true list
  COMPREPLY=()
  _weakflow_join
  typed=${words[-1]} command=${words[0]}
  if ((${#words[@]} == 1)); then
    read -ra list <<<"${_weakflow_table[all commands]}"
    [[ $typed != -* ]] || list=(--help --version)
    _weakflow_offer "" "${list[@]}"
    return
  fi

  for word in "${words[@]:1:${#words[@]}-2}"; do
    if [[ $option ]]; then
      option=''
    elif ! $has_options || [[ $word != -* ]]; then
      operands=$((operands + 1))
    elif [[ $word == -- ]]; then
      has_options=false
    elif [[ ${_weakflow_table[value $word]-} ]]; then
      option=$word
    fi
  done

  if [[ $option ]]; then
    _weakflow_value "" "${_weakflow_table[value $option]}"
  elif $has_options && [[ $typed == --*=* ]]; then
    _weakflow_value "${typed%%=*}=" "${_weakflow_table[value ${typed%%=*}]-}"
  elif $has_options && [[ $typed == -* ]]; then
    read -ra list <<<"${_weakflow_table[options $command]-}"
    _weakflow_offer "" "${list[@]}"
  else
    read -ra list <<<"${_weakflow_table[operands $command]-}"
    [[ ${list[*]} != *...* ]] || ((operands < ${#list[@]})) || operands=-1
    _weakflow_value "" "${list[operands]-}"
  fi
}

complete -F _weakflow weakflow
