# The counterpart of mixed.yaml in space, with a sphere, a cylinder, and data that jump at edges.
# L, V and rho are its units. With q = 1 it fits oblique.msh, whose axes are a, b and c and whose
# origin is o. The outputs depend on none of these.
format: 1
title: Every type of boundary, in space
constants: {L: 1, V: 1, rho: 1.7, nu: 0.1, P: rho*V^2, q: 0, ox: 3*q, oy: -2*q, oz: 5*q,
  ax: 1 - 5/7*q, ay: 6/7*q, az: -3/7*q, bx: 3/7*q, by: 1 - 5/7*q, bz: 6/7*q, cx: 6/7*q, cy: -3/7*q, cz: 1 - 9/7*q}
definitions:
  X: ax*(x/L - ox) + ay*(y/L - oy) + az*(z/L - oz)
  Y: bx*(x/L - ox) + by*(y/L - oy) + bz*(z/L - oz)
  Z: cx*(x/L - ox) + cy*(y/L - oy) + cz*(z/L - oz)
  g: 1 + sin(3*t*V/L)/2
  u: g*V*(0.3 + Y - Z^2/3)
  v: g*V*(0.2 - X)*Z/2
  w: g*V*(Y - 0.4)/3
  drift: -0.3*g*V
  spin_y: -g*V*(Z - 1)
  spin_z: g*V*(Y - 1.1)
  f: g*P/L*(Y - 0.5)
  h: g*P/L*X
mesh:
  file: chamber.msh
  scale: L
  spheres:
    ball:
      centre: [L*(ox + 0.7*ax - 0.15*bx + 0.4*cx), L*(oy + 0.7*ay - 0.15*by + 0.4*cy),
        L*(oz + 0.7*az - 0.15*bz + 0.4*cz)]
      radius: 0.36*L
  cylinders:
    roller: {centre: [L*(ox + 1.1*bx + cx), L*(oy + 1.1*by + cy),
      L*(oz + 1.1*bz + cz)], axis: [ax, ay, az], radius: 0.4*L}
fluid: {density: rho, viscosity: rho*nu*V*L}
force: [ax*f + cx*h, ay*f + cy*h, az*f + cz*h]
boundaries:
  left: {type: inflow, velocity: &stream [ax*u + bx*v + cx*w, ay*u + by*v + cy*w, az*u + bz*v + cz*w]}
  right: {type: outflow, pressure: g*P*(0.6 - Y)}
  floor: {type: wall, velocity: [ax*drift, ay*drift, az*drift]}
  ball: {type: slip, length: 0.05*L, moment_about: &pivot [L*(ox + 0.5*ax + 0.2*bx), L*(oy + 0.5*ay + 0.2*by),
    L*(oz + 0.5*az + 0.2*bz)]}
  roller:
    type: wall
    velocity: [bx*spin_y + cx*spin_z, by*spin_y + cy*spin_z, bz*spin_y + cz*spin_z]
    moment_about: *pivot
  top: {type: characteristic, velocity: *stream, pressure: g*P*(2*X - 1.3)}
  back: symmetry
  front: {type: do-nothing, pressure: g*P*(X - Y)/2}
initial: {velocity: *stream}
time: {scheme: bdf2, step: 0.1*L/V, end: 0.3*L/V}
probes: {inside: &inside [L*(ox + 0.4*ax + 0.55*bx + 0.3*cx), L*(oy + 0.4*ay + 0.55*by + 0.3*cy),
  L*(oz + 0.4*az + 0.55*bz + 0.3*cz)]}
profiles:
  line: {from: *inside, to: [L*(ox + 1.4*ax + 0.1*bx + 0.7*cx), L*(oy + 1.4*ay + 0.1*by + 0.7*cy),
    L*(oz + 1.4*az + 0.1*bz + 0.7*cz)], intervals: 7}
outputs:
  kinetic: energy/(P*L^3)
  fastest: speed.max/V
  pressure: probe.inside.p/P
  swing: profile.line.p.variation/P
  asymmetry: profile.line.asymmetry
  outflow: flux.right/(V*L^2)
  backflow: backflow.top/(V*L^2)
  leak: leak.ball/(V*L)
  area: (area.ball + area.roller)/L^2
  ball_pressure: pressure.ball/P
  ball_force_a: (ax*force.ball.x + ay*force.ball.y + az*force.ball.z)/(P*L^2)
  ball_force_b: (bx*force.ball.x + by*force.ball.y + bz*force.ball.z)/(P*L^2)
  ball_force_c: (cx*force.ball.x + cy*force.ball.y + cz*force.ball.z)/(P*L^2)
  ball_friction_a: (ax*force.ball.viscous.x + ay*force.ball.viscous.y + az*force.ball.viscous.z)/(P*L^2)
  ball_moment_a: (ax*moment.ball.x + ay*moment.ball.y + az*moment.ball.z)/(P*L^3)
  ball_moment_b: (bx*moment.ball.x + by*moment.ball.y + bz*moment.ball.z)/(P*L^3)
  ball_moment_c: (cx*moment.ball.x + cy*moment.ball.y + cz*moment.ball.z)/(P*L^3)
  roller_force_a: (ax*force.roller.x + ay*force.roller.y + az*force.roller.z)/(P*L^2)
  roller_force_b: (bx*force.roller.x + by*force.roller.y + bz*force.roller.z)/(P*L^2)
  roller_moment_a: (ax*moment.roller.x + ay*moment.roller.y + az*moment.roller.z)/(P*L^3)
  floor_force_a: (ax*force.floor.x + ay*force.floor.y + az*force.floor.z)/(P*L^2)
  floor_force_b: (bx*force.floor.x + by*force.floor.y + bz*force.floor.z)/(P*L^2)
  speed_a: (ax*probe.inside.vx + ay*probe.inside.vy + az*probe.inside.vz)/V
  speed_b: (bx*probe.inside.vx + by*probe.inside.vy + bz*probe.inside.vz)/V
  speed_c: (cx*probe.inside.vx + cy*probe.inside.vy + cz*probe.inside.vz)/V
