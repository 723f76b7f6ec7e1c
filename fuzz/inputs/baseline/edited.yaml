format: 1
studies:
  cavity/coarse: &run
    energy: {value: 0.25, within: 1e-9, allow: 0.1%}
    newton.iterations: {value: 6, below: 9}
  cavity/again: *run
cases:
  "null":
    force.side walls.x: {value: -1.5e-300, within: 0, allow: 2}
    "flux.entr\xE9e: #1": {value: 0x1p-3, within: 1}
  empty:
