# A baseline, recorded by 'weakflow check --update'.
format: 1
cases:
  plane:
    t: {value: 0.3, within: 3e-08}
    energy: {value: 60.32047418, within: 6e-06}
    energy.initial: {value: 48.24213817, within: 5e-06}
    energy.mean: {value: 55.65298226, within: 6e-06}
    energy.moment: {value: 57.15898915, within: 6e-06}
    energy.rate: {value: 49.66434438, within: 5e-06}
    energy.work: {value: 99.2728056, within: 1e-05}
    dissipation.viscous: {value: 35.82161901, within: 4e-06}
    dissipation.boundary: {value: 3.609777656, within: 4e-07}
    dissipation.stabilisation: {value: 5.437106511, within: 5e-07}
    dissipation.convection: {value: 0, within: 6e-08}
    dissipation.time_scheme: {value: 4.739958058, within: 8e-07}
    momentum.x: {value: -1e-10, within: 3e-08}
    momentum.y: {value: 1e-10, within: 3e-08}
    momentum.rate.x: {value: 0, within: 4e-07}
    momentum.rate.y: {value: 0, within: 4e-07}
    momentum.force.x: {value: 0, within: 1e-07}
    momentum.force.y: {value: -37.6972526, within: 4e-06}
    momentum.boundary.x: {value: 0, within: 1e-07}
    momentum.boundary.y: {value: 37.6972526, within: 4e-06}
    momentum.stabilisation.x: {value: 0, within: 1e-07}
    momentum.stabilisation.y: {value: 0, within: 1e-07}
    speed.max: {value: 2.548108444, within: 3e-07}
    flux.inner wall: {value: -0.1407846423, within: 1e-08}
    backflow.inner wall: {value: 1.850908928, within: 2e-07}
    leak.inner wall: {value: 0.055059987, within: 6e-09}
    force.inner wall.x: {value: -5e-10, within: 4e-08}
    force.inner wall.y: {value: 12.24586984, within: 1e-06}
    flux.7: {value: 0.0003984337, within: 6e-09}
    backflow.7: {value: 0.01647363151, within: 6e-09}
    leak.7: {value: 0.00817155733, within: 1e-09}
    force.7.x: {value: 8e-10, within: 8e-08}
    force.7.y: {value: -49.94312244, within: 5e-06}
    probe.middle.p: {value: 0.6893196857, within: 7e-08}
    probe.middle.vx: {value: -0.0552739901, within: 6e-09}
    probe.middle.vy: {value: 0.6490490624, within: 6e-08}
    profile.radius.p.min: {value: -1.053574142, within: 1e-07}
    profile.radius.p.max: {value: 0.6893196857, within: 7e-08}
    profile.radius.p.variation: {value: 1.817752784, within: 2e-07}
    profile.radius.vx.min: {value: -0.0552739901, within: 6e-09}
    profile.radius.vx.max: {value: -0.01898617876, within: 2e-09}
    profile.radius.vx.variation: {value: 0.06550088557, within: 7e-09}
    profile.radius.vy.min: {value: 0.3276228158, within: 3e-08}
    profile.radius.vy.max: {value: 1.57255739, within: 2e-07}
    profile.radius.vy.variation: {value: 1.244934575, within: 1e-07}
    profile.radius.asymmetry: {value: 0.7910195544, within: 8e-08}
    gain: {value: 1.250369002, within: 1e-07}
    newton.iterations: {value: 22, below: 31}
    newton.factorisations: {value: 2, below: 8}
  space:
    energy: {value: 4.054300847, within: 4e-07}
    energy.work: {value: 41.69377021, within: 4e-06}
    dissipation.viscous: {value: 30.89218197, within: 3e-06}
    dissipation.boundary: {value: 10.80586526, within: 1e-06}
    dissipation.stabilisation: {value: -0.00427701773, within: 3e-09}
    dissipation.convection: {value: 0, within: 3e-09}
    momentum.x: {value: 3.400717127, within: 3e-07}
    momentum.y: {value: 0.00109507134, within: 2e-09}
    momentum.z: {value: -3.245024e-05, within: 2e-09}
    momentum.force.x: {value: -17.56027545, within: 2e-06}
    momentum.force.y: {value: 0, within: 7e-09}
    momentum.force.z: {value: 0, within: 7e-09}
    momentum.boundary.x: {value: 17.56027545, within: 2e-06}
    momentum.boundary.y: {value: 0, within: 7e-09}
    momentum.boundary.z: {value: 0, within: 7e-09}
    momentum.stabilisation.x: {value: 0, within: 7e-09}
    momentum.stabilisation.y: {value: 0, within: 7e-09}
    momentum.stabilisation.z: {value: 0, within: 7e-09}
    speed.max: {value: 1.742369869, within: 2e-07}
    flux.left: {value: -1.451201696, within: 1e-07}
    backflow.left: {value: 1.451201696, within: 1e-07}
    leak.left: {value: 0.003252398897, within: 4e-10}
    flux.right: {value: 1.444559699, within: 1e-07}
    backflow.right: {value: 0, within: 7e-10}
    leak.right: {value: 0.961504755, within: 1e-07}
    flux.bottom: {value: 0.000155022707, within: 7e-10}
    backflow.bottom: {value: 1.015612212, within: 1e-07}
    leak.bottom: {value: 0.000235471097, within: 4e-10}
    force.bottom.x: {value: -9.210554621, within: 9e-07}
    force.bottom.y: {value: 0.015832124, within: 2e-09}
    force.bottom.z: {value: -0.00582006885, within: 1e-09}
    flux.top: {value: -0.001305360339, within: 7e-10}
    backflow.top: {value: 1.012378803, within: 1e-07}
    leak.top: {value: 1.169987082, within: 1e-07}
    flux.back: {value: -1.2891985e-05, within: 7e-10}
    backflow.back: {value: 1.04145716, within: 1e-07}
    leak.back: {value: 3.0667123e-05, within: 4e-10}
    flux.front: {value: 0.000167197526, within: 7e-10}
    backflow.front: {value: 1.040941573, within: 1e-07}
    leak.front: {value: 0.000806764636, within: 4e-10}
    error.pressure_l2: {value: 0.04595448183, within: 5e-09}
    error.velocity_h1: {value: 0.08740826036, within: 9e-09}
    error.velocity_l2: {value: 0.01063805295, within: 1e-09}
    error.vx_h1: {value: 0.08610964691, within: 9e-09}
    error.vx_l2: {value: 0.01020055088, within: 1e-09}
    error.vy_h1: {value: 0.01402604271, within: 2e-09}
    error.vy_l2: {value: 0.002885318145, within: 5e-10}
    error.vz_h1: {value: 0.00534815999, within: 2e-09}
    error.vz_l2: {value: 0.000889871663, within: 5e-10}
    newton.iterations: {value: 3, below: 7}
    newton.factorisations: {value: 1, below: 5}
