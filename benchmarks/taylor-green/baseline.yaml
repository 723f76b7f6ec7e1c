# A baseline, recorded by 'weakflow check --update'.
format: 1
studies:
  taylor-green/steps-4:
    t: {value: 1, within: 1e-07}
    energy: {value: 0.356533143, within: 4e-08}
    energy.initial: {value: 2.467158179, within: 2e-07}
    energy.mean: {value: 0.8754957987, within: 9e-08}
    energy.moment: {value: 0.6729909805, within: 7e-08}
    energy.rate: {value: -0.941097691, within: 9e-08}
    energy.work: {value: 0, within: 4e-10}
    dissipation.viscous: {value: 0.713132915, within: 7e-08}
    dissipation.boundary: {value: -3.6487764e-05, within: 4e-10}
    dissipation.stabilisation: {value: 2.3039286e-05, within: 4e-10}
    dissipation.convection: {value: 0, within: 4e-10}
    dissipation.time_scheme: {value: 0.2279782245, within: 2e-08}
    momentum.x: {value: 0, within: 1e-09}
    momentum.y: {value: 0, within: 1e-09}
    momentum.rate.x: {value: 0, within: 5e-09}
    momentum.rate.y: {value: 0, within: 5e-09}
    momentum.force.x: {value: 0, within: 1e-09}
    momentum.force.y: {value: 0, within: 1e-09}
    momentum.boundary.x: {value: 0, within: 1e-09}
    momentum.boundary.y: {value: 0, within: 1e-09}
    momentum.stabilisation.x: {value: 0, within: 1e-09}
    momentum.stabilisation.y: {value: 0, within: 1e-09}
    speed.max: {value: 0.3802806041, within: 4e-08}
    flux.left: {value: -9.79782e-07, within: 3e-10}
    backflow.left: {value: 1.7323973e-05, within: 3e-10}
    leak.left: {value: 2.1111308e-05, within: 2e-10}
    flux.right: {value: -9.79782e-07, within: 3e-10}
    backflow.right: {value: 1.7323973e-05, within: 3e-10}
    leak.right: {value: 2.1111308e-05, within: 2e-10}
    flux.bottom: {value: -9.79782e-07, within: 3e-10}
    backflow.bottom: {value: 1.7323973e-05, within: 3e-10}
    leak.bottom: {value: 2.1111308e-05, within: 2e-10}
    flux.top: {value: -9.79782e-07, within: 3e-10}
    backflow.top: {value: 1.7323973e-05, within: 3e-10}
    leak.top: {value: 2.1111308e-05, within: 2e-10}
    error.pressure_l2: {value: 0.00976439505, within: 1e-09}
    error.velocity_h1: {value: 0.03919957032, within: 4e-09}
    error.velocity_l2: {value: 0.02721286087, within: 3e-09}
    error.vx_h1: {value: 0.027718282, within: 3e-09}
    error.vx_l2: {value: 0.01924239846, within: 2e-09}
    error.vy_h1: {value: 0.027718282, within: 3e-09}
    error.vy_l2: {value: 0.01924239846, within: 2e-09}
    newton.iterations: {value: 24, below: 33}
    newton.factorisations: {value: 2, below: 8}
