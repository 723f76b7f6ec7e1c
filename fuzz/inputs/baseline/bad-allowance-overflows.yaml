format: 1
cases: {c: {energy: {value: 1e300, within: 0, allow: 1e300%}}}
