# The rules of docs/accuracy.md and docs/error-bars.md, on sequences whose order and limit are known. Most tables have a
# line for each quantity. Where h is halved and the changes are R and 1, the order is log2(R) and the limit is 1/(R - 1)
# beyond the last value.
title: Orders, limits and error bars
tests:
  # Celik et al., J. Fluids Eng. 130 (2008) 078001, table 1, first column
  published-gci:
    run: &order order t --no-report
    files: {t: "cells,length\n18000,6.063\n8000,5.972\n4500,5.863\n"}
    expect:
      convergence/0:
        order: {value: 1.53, within: 0.005, because: &printed Half a unit of the last published digit.}
        extrapolated: {value: 6.1685, within: 0.00005, because: *printed}
        gci: {value: 0.022, within: 0.0005, because: *printed}

  # The example that comes with wrapyNUA
  published-least-squares:
    run: *order
    files: {t: "h,3,2,1.5,1.2,1\na,0.1236,0.1121,0.1069,0.1045,0.1030\n"}
    expect:
      convergence/0/fit/order: {value: 1.5121, within: 0.00005, because: *printed}
      convergence/0/uncertainty: {value: 6.2564e-3, within: 5e-8, because: *printed}

  # a = -7 + h^1.5/4, on sizes in unequal ratios
  richardson:
    run: *order
    files: {t: "h,a\n25,24.25\n9,-0.25\n4,-5\n"}
    expect:
      convergence:
        - {behaviour: monotone, levels: 3, order: 1.5, fitted_order: null, extrapolated: -7, gci: 1.25*2/5, fit: null,
           procedure: gci, uncertainty: 2.5, three_level_uncertainty: 2.5, leaves_out: []}
      studies/0:
        findings: ["a is -5 ± 2.5 on the finest level (GCI 50%). With order 1.50 it tends to -7. Three meshes that are
                    not nested can mislead by their scatter, so add a fourth before you trust this."]
        tables: [{rows: [[a, 24.25, -0.25, -5, 1.5, -7, 50, monotone]]}, {rows: [[a, -5, 2.5, gci, ""]]}]
        figures:
          - x/log: false
            curves:
              - {points: [[25, 24.25], [9, -0.25], [4, -5]], bars: [null, null, 2.5]}
              - points: {length: 33, 0: [0, -7], 8: [6.25, -7 + 2.5^3/4], 32: [25, 24.25]}

  # With three levels, the bounds 0.5 and 2.1 choose the procedure, and an order beyond 0.5 or 6 is unlikely.
  three-levels:
    run: *order
    files:
      t: |
        h,4,2,1
        low,12.40,11.00,10.00
        least,12.43,11.00,10.00
        most,15.27,11.00,10.00
        high,15.30,11.00,10.00
        higher,74.00,11.00,10.00
        unlikely,76.00,11.00,10.00
        zigzag,10.70,11.00,10.00
        zero,-5.00,-1.00,0.00
        slow,12.0008,11.00,10.00
        log,12.0006,11.00,10.00
        flat-first,11.00,11.00,10.00
        growing,11.50,11.00,10.00
    expect:
      convergence:
        - {procedure: widened-gci, uncertainty: 3/0.4, order: log2(1.4)}
        - {procedure: gci, uncertainty: 1.25/0.43}
        - {procedure: gci, uncertainty: 1.25/3.27}
        - {procedure: widened-gci, uncertainty: 3*5.3/15, extrapolated: 10 - 1/3.3}
        - {order: log2(63)}
        - {order: log2(65)}
        - {procedure: range, uncertainty: 3, behaviour: oscillatory, order: null}
        - {gci: null, extrapolated: 1/3}
        - {behaviour: monotone}
        - &divergent {behaviour: divergent, procedure: none, uncertainty: null, order: null}
        - *divergent
        - *divergent
      studies/0:
        findings:
          - {has: ["low is 10 ± 7.5 on the finest level (widened GCI)", unlikely for]}
          - {has: "tends to 7.67.", lacks: [unlikely, nested, rounding, coarse levels]}
          - {has: "tends to 9.694."}
          - {lacks: unlikely}
          - {lacks: unlikely}
          - {has: unlikely for}
          - {has: three times the range, lacks: tends}
          - {has: "(GCI)"}
          - {has: "for zigzag: the convergence is oscillatory"}
          - {has: "for log, flat-first"}
        figures: {length: 8, 6/curves: {length: 1}}
  nearly-halved:
    run: *order
    files: {t: "h,4.2,4.16,4.12,3.95,2.06,2.04,1\na,,15,,,,11,10\nb,,,15,,11,,10\nc,15,,,,,11,10\nd,,,,15,,11,10\n"}
    expect:
      studies/0/findings: {4: {has: a is, lacks: nested}, 5: {has: nested}, 6: {has: nested}, 7: {has: nested}}
      studies/0/tables/0/rows/1: [b, null, null, 15, null, 11, null, 10, {above: 0}, {above: 0}, {above: 0}, monotone]

  # An order above 64 counts as none: 1.1^64 is 445.8.
  round-off:
    run: *order
    files:
      t: |
        h,1.21,1.1,1
        a,-3,-2000.0000000000018,-2000
        b,-2000.00000000264,-2000.0000000022,-2000
        c,431.00,1.00,0.00
        d,461.00,1.00,0.00
        e1,-2000.0000000048620,-2000.0000000022,-2000
        f,-3,-2000.0000000018,-2000
    expect:
      convergence:
        - {behaviour: converged, procedure: round-off, uncertainty: 2e-9}
        - {behaviour: divergent}
        - {behaviour: monotone, order: log(430)/log(1.1)}
        - {behaviour: converged, procedure: range, uncertainty: 3*461}
        - {behaviour: monotone}
        - {behaviour: converged}
      studies/0/findings: {has: converged to round-off, lacks: a is}
      studies/0/figures: {length: 3, 0/curves: {length: 1}}

  # The bar is at least half a unit of the last digit, which these sequences would otherwise undercut.
  last-digits:
    run: order t --no-report --errors none
    files:
      t: |
        h,8,4,2,1
        dropped-zero,,0.275,0.271,0.27
        three-digits,,10.3,9.91,9.81
        signed,,-0.0103,-0.00991,-0.00981
        exponents,,1.03e3,9.91D+2,9.81e2
        finest-three,NA,1.000205e1,10.00201,10.00200
        to-zero,,0.0005,0.0001,0
        constant,,7.00,7.00,7.00
        one-decimal,,7.5,7.5,7.5
        fitted,1.22,1.06,1.02,1.01
        whole,,9,5,4
        whole-to-zero,,5,1,0.000
        point-zero,,7.0,7.0,7.0
        fractions,,9/7,5/7,4/7
        zeros,,0.00,0.00,0.00
        tie,,105,103,103
        earlier-change,110,103,103,103
        middle-change,103,105,103,103
        gap,7.55,7.55,7.55,
    expect:
      convergence:
        - {uncertainty: 0.0005}
        - {uncertainty: 0.05}
        - {uncertainty: 0.00005}
        - {uncertainty: 5}
        - {uncertainty: 0.000005}
        - {uncertainty: 0.00005}
        - {uncertainty: 0.005, procedure: round-off, behaviour: converged}
        - {uncertainty: 0.05}
        - {uncertainty: 0.005, procedure: least-squares}
        - {uncertainty: 1.25/3}
        - {uncertainty: 1.25/3}
        - {uncertainty: 7e-12}
        - {uncertainty: 1.25/21}
        - {uncertainty: 0}
        - {uncertainty: 6, procedure: range, behaviour: incomplete}
        - {three_level_uncertainty: 0.5, behaviour: incomplete}
        - {behaviour: incomplete}
        - {uncertainty: 0.005}
      studies/0/findings: {has: ["0.27 ± 0.0005 on the finest level (half a unit of the last digit)",
                                 "for constant, one-decimal, tie"]}
  rounding-sways-the-order:
    run: *order
    files: {t: "h,4,2,1\na,1.45,1.09,1.00\nb,1.55,1.11,1.00\nc,5.51,5.55,5.5501\nd,5.5,5.55,5.5501\n\
      f,0,0.12341,0.12342\ng,1.45,109/100,1.00\n"}
    expect:
      studies/0/findings: [&sways {has: rounding sways}, &exact {lacks: rounding}, *sways, *exact, *sways, *exact]

  # A line for each way through the procedure. The answers are from a separate implementation of docs/error-bars.md in
  # NumPy, which uses a singular value decomposition and a search by golden sections.
  least-squares:
    run: *order
    within: 0.001%
    because: &minimum The answers have seven digits, and a minimum is found only to the root of the round-off.
    files:
      t: |
        h,0.9,0.6,0.5,0.3,0.2
        free,5.824,5.471,5.351,5.145,5.094
        weighted,5.836,5.426,5.3,5.128,5.06
        only-plain,4.19,4.493,4.796,4.886,4.857
        only-weighted,4.156,4.649,4.722,4.879,4.97
        high,2.72,4.679,4.553,5.163,5.178
        barely-high,3.937,3.772,3.814,3.808,3.692
        only-positive,5.791,6.006,6.176,6.171,6.478
        low,5.975,5.907,5.839,5.771,5.709
        low-plain,5.934,5.771,5.705,5.565,5.456
        scattered,4.182,4.35,4.468,5.246,4.939
        negative,5.844,5.815,5.914,5.834,5.678
        negative-zigzag,5.171,3.929,4.883,4.311,3.072
    expect:
      convergence/quantity=free:
        uncertainty: 0.1576197
        fit: {behaviour: monotone, model: free-order, weighted: false, exponents: [1.394277], safety: 1.25,
              order: 1.394277, limit: 4.978738, deviation: 0.01631644}
      convergence/quantity=weighted:
        uncertainty: 0.0900731
        fit: {behaviour: monotone, model: free-order, weighted: true, exponents: [1.683597], safety: 1.25,
              order: 1.683597, limit: 4.993378, deviation: 0.005841711}
      convergence/quantity=only-plain:
        uncertainty: 0.1980073
        fit: {behaviour: oscillatory, model: free-order, weighted: false, exponents: [1.980309], safety: 1.25,
              order: 1.980309, limit: 4.937821, deviation: 0.1074925}
      convergence/quantity=only-weighted:
        uncertainty: 0.1002768
        fit: {behaviour: monotone, model: free-order, weighted: true, exponents: [1.9094], safety: 1.25,
              order: 1.9094, limit: 5.005796, deviation: 0.02907303}
      convergence/quantity=high:
        uncertainty: 0.6599413
        fit: {behaviour: oscillatory, model: fixed-order, weighted: true, exponents: [2], safety: 3,
              order: 3.004744, limit: 5.384139, deviation: 0.2117061}
      convergence/quantity=barely-high:
        uncertainty: 0.1100517
        fit: {behaviour: oscillatory, model: fixed-order, weighted: false, exponents: [2], safety: 1.25,
              order: 2.007472, limit: 3.727667, deviation: 0.05204946}
      convergence/quantity=only-positive:
        uncertainty: 0.7119525
        fit: {behaviour: oscillatory, model: fixed-order, weighted: false, exponents: [1], safety: 3,
              order: 0.3165966, limit: 6.558733, deviation: 0.09775252}
      convergence/quantity=low:
        uncertainty: 0.3829494
        fit: {behaviour: monotone, model: two-terms, weighted: true, exponents: [1, 2], safety: 3,
              order: 0.3768592, limit: 5.588545, deviation: 0.01397362}
      convergence/quantity=low-plain:
        uncertainty: 0.6141853
        fit: {behaviour: monotone, model: two-terms, weighted: false, exponents: [1, 2], safety: 3,
              order: 0.447344, limit: 5.265367, deviation: 0.01108528}
      convergence/quantity=scattered:
        uncertainty: 4.104127
        fit: {behaviour: oscillatory, model: free-order, weighted: false, exponents: [0.5512336], safety: 3,
              order: 0.5512336, limit: 5.876632, deviation: 0.2951786}
      convergence/quantity=negative:
        uncertainty: 1.164325
        fit: {behaviour: divergent, model: two-terms, weighted: true, exponents: [1, 2], safety: 3,
              order: -4.999874, limit: 5.466955, deviation: 0.07002593}
      convergence/quantity=negative-zigzag:
        uncertainty: 5.849446
        fit: {behaviour: divergent, model: fixed-order, weighted: false, exponents: [1], safety: 3,
              order: -3.780476, limit: 3.144033, deviation: 0.6352595}
      studies/0/figures/0/curves/0/bars: [1.079436, 0.6290549, 0.4849553, 0.2625567, 0.1576197]
      studies/0/figures/7/curves/1/points: {0: [0, 5.588545], 8: [0.225, 5.724745], 32: [0.9, 5.976436]}
      studies/0/findings:
        1: {has: "free is 5.094 ± 0.16 on the finest level (least squares). A fit of order 1.39 to all levels tends to
                  4.979.", lacks: [coarse levels, nested]}
        5: {has: "A fit of order 2 to"}
        7: {lacks: [order of only, not shrunk]}
        8: {has: order of only 0.38}
      studies/0/tables/1/rows/0: {1: 5.094, 2: 0.1576197, 3: least-squares, 4: 4.978738}

  scatter-is-not-divergence: # the last three diverge, but all five do not
    run: *order
    files: {t: "h,2.62,2.11,1.61,1.31,1\na,0.17212,0.16486,0.16283,0.16209,0.16092\n"}
    expect:
      convergence/0: {behaviour: divergent, three_level_uncertainty: null, fit/behaviour: monotone}
      studies/0: {findings: [{has: last change has not shrunk}], tables/0/rows/0/-1: monotone}

  # The first two are 1 + h^1.5/8 and 144/h.
  fits-of-powers:
    run: order t --no-report --errors none
    within: 0.001%
    because: *minimum
    files:
      t: |
        h,16,9,4,1
        power,9,4.375,2,1.125
        inverse,9,16,36,144
        zigzag,1.00,0.99,1.60,1.59
        short,,4.375,2,1.125
    expect:
      convergence:
        - {uncertainty: 1.25/8, fit: {behaviour: monotone, order: 1.5, limit: 1}}
        - {fit: {behaviour: divergent, order: -1}}
        - {fit/behaviour: oscillatory}
        - {levels: 3, procedure: gci}
      studies/0/tables/1/rows: {0/5: 1.25/8, 3: [short, 1.125, 1.25/8, gci, null, 1.25/8, ""]}
      studies/0/findings: {has: ["short has values in only 3 of the 4 rows.", "for inverse: the levels are divergent"],
                           lacks: [inverse is, power has]}
      studies/0/figures/3/curves/1/points/32: [9, 4.375]
  fits-of-steep-powers:
    run: order t --no-report --errors none
    within: 0.001%
    because: *minimum
    files: {t: "h,4,3,2,1\nsteep,1073741824,14348907,32768,1\ninverse,1/16384,1/2187,1/128,1\n"}
    expect: {convergence: [{fit/order: 15}, {fit/order: -7}]}

  # The finest three are 10 + h^2, with a bar of 1.25. The coarsest level makes the fit's bar 4.5 or 1.9 (by NumPy).
  narrower-bar:
    run: order t --no-report --errors none
    files:
      t: |
        h,8,4,2,1
        wide,82.00,26.00,14.00,11.00
        narrow,78.00,26.00,14.00,11.00
        rounded,1.40,0.26,0.14,0.11
        unlikely,999.00,26.00,11.20,11.00
        zigzag,99.00,10.80,11.20,11.00
    expect:
      studies/0/findings:
        0: {has: [alone give, "with order 2.00 tend to 10."]}
        1: {lacks: alone}
        2: {lacks: alone}
        3: {lacks: alone}
        4: {has: "alone give ± 1.2."}

  # Errors. The fitted order of the first is the slope through log2 of 256, 32, 8 and 2.
  errors:
    run: *order
    files:
      t: |
        h,16,8,4,2,1
        err a,9,256,32,8,2
        err b,,64,8,4,1
        err c,,,5,1,1
        err d,,,,1,1.1e-14
        err e,,,,1,0.9e-14
        err f,,,,,1
        err g,,,7.9,3.1,1.9
        err h,,,7.1,2.3,1.1
        err i,,,3,1,0
    expect:
      convergence:
        - {order: 2, fitted_order: 2.3, behaviour: monotone, extrapolated: null, procedure: none, levels: 5}
        - {order: 2, fitted_order: 1.9}
        - {order: null, behaviour: divergent}
        - {order: -log2(1.1e-14)}
        - {order: null, behaviour: converged}
        - {behaviour: incomplete}
        - {fitted_order: log2(7.9/1.9)/2}
        - {behaviour: monotone}
        - {behaviour: converged}
      studies/0:
        findings:
          has: ["err a is 2 on the finest level, and falls with order 2.00. A fit that includes the levels before gives
                 2.30.", "err c levels off near 1:", "err g levels off near 1.5:", "err h levels off near 0.7:",
                "for err c: the levels are div", "for err e, err i: conv", "for err f: the levels are incomplete"]
          lacks: [gives 1.90, err i levels, err e is]
        tables: [{rows: {length: 5, 2: {0: 4, 1: 32, 2: 3, 3: 8, 4: 3, 5: 5, 6: null, 7: null}}}]
        figures: [{curves: {length: 7, 1/points: [[8, 64], [4, 8], [2, 4], [1, 1]]}, slopes: [], x/log: true}]

  # Each is named like a norm, and is an error only if it tends to zero. The limits of the first two are 0.49 and 0.51.
  errors-or-values:
    run: *order
    files:
      t: |
        h,8,4,2,1
        L2 a,,8.65,2.53,1.00
        L2 b,,8.35,2.47,1.00
        L2 c,,1.30,1.20,1.00
        L2 d,,1.25,1.18,1.00
        L2 e,,,1.43,1.00
        L2 f,,,1.40,1.00
        L2 g,10.5,1,1.1,1
        L2 h,9.5,1,1.1,1
        L2 i,,1e-13,1e-13,0.99e-12
        L2 j,,1e-13,1e-13,1.005e-12
        L2 k,-1,16,4,1
        L2 l,,,,1e-20
        L2 m,0,16,4,1
        err n,-1,16,4,1
        lift,64,16,4,1
        noise,0.99e-12,1e-13,1e-13,1e-13
        faint,1.005e-12,1e-13,1e-13,1e-13
    expect:
      convergence: {10/extrapolated: 0, 13/extrapolated: 0, 12/extrapolated: null}
      studies/0/findings:
        has: ["tend to zero: L2 a, L2 c, L2 e, L2 g, L2 i, L2 m.",
              "not tend to zero: L2 b, L2 d, L2 f, L2 h, L2 j, L2 l.", "may tend to zero: lift, faint."]
        lacks: signs are dropped
  one-series-shows-an-error:
    run: *order
    files: {t: "zone,h,L2,H1,x\na,2,4,-4,\na,1,1,1,\nb,2,1.2,4,1\nb,1,1.1,1,\n"}
    expect:
      convergence: [{order: 2}, {order: log2(12/11)}, {order: null}, {order: null}, {series: t/b, levels: 1}]
      studies/0/findings: {has: ["only 1 of the 2 rows of b.", "L2 (b) is 1.1"], lacks: only 0}
      studies/0/tables: {length: 2}
  sixteen-finest-rows:
    run: *order
    files:
      t: |
        h,20,19,18,17,16,15,14,13,12,11,10,9,8,7,6,5,4
        err,1,361,324,289,256,225,196,169,144,121,100,81,64,49,36,25,16
        x,1,,,,,,,,,,,,,,,,
    expect:
      convergence: [{levels: 16, order: 2}, {levels: 0, behaviour: incomplete}]
      studies/0/tables/0/rows: {length: 16, 0: [19, 361, null], 15: [4, 16, 2]}
      studies/0/findings: {has: "Of 17 rows, only the finest 16"}

  # ---- Expected orders ----
  orders-that-are-met:
    run: order t --no-report --expect err=2.24 --expect a=2.24 --expect fast=1.01 --expect L2=0.3 --expect late=2
    files:
      t: |
        h,8,4,2,1
        err,5,9,4,1
        a,5,15.00,11.00,10.00
        fast,5,19.00,11.00,10.00
        L2,,,1.1,1
        late,,15.00,11.00,10.00
    expect:
      checks:
        - {measured: 2, expected: 1.99, verdict: pass, kind: order, relation: above, basis: {has: "h 2, 1."}}
        - {measured: 2, verdict: pass, basis: {has: "h 4, 2, 1."}, claim: {has: converges to a limit}}
        - {measured: 3, verdict: pass}
        - {measured: log2(1.1), verdict: pass}
        - {verdict: pass}
      studies/0/expected_orders/0: {quantity: err, order: 2.24, margin: 0.25}
  orders-that-are-missed:
    run: order t --no-report --margin 0.1 --expect err=2.11 --expect fast=0.99 --expect gap=1 --expect end=1
         --expect zigzag=1 --expect floor_err=0.5 --expect fast_err=0.5 --expect none=1
    status: 1
    files:
      t: |
        h,8,4,2,1
        err,64,16,4,1
        fast,5,19.00,11.00,10.00
        gap,74,26,,11
        end,74,26,14,
        zigzag,1,2,1,2
        floor_err,,7.1,2.3,1.1
        fast_err,,64,8,1
        none,,,1,2
        H1,1.64,1.16,1.04,1.01
    expect:
      checks:
        - {measured: 2, expected: 2.01, verdict: fail}
        - {measured: null, verdict: fail, note: {has: "3.00 is so high"}}
        - &gap {measured: null, verdict: fail, note: {has: has no value}}
        - *gap
        - {verdict: fail, note: {has: oscillate}}
        - {verdict: fail, note: {has: levels off near 0.7}}
        - {measured: 3, verdict: pass}
        - {verdict: fail, note: {has: A value is missing}}
      convergence/quantity=H1/extrapolated: 1
  # The errors are 4h² + 1.25 and 4h² + 1.05, whose last orders are 1.22 and 1.30.
  settling-pressure:
    run: order t --no-report --expect error.pressure_l2=1 --expect error.velocity_l2=1
    status: 1
    files:
      t: |
        zone,h,error.pressure_l2,error.velocity_l2
        a,2,17.25,17.25
        a,1,5.25,5.25
        a,0.5,2.25,2.25
        b,2,17.05,17.05
        b,1,5.05,5.05
        b,0.5,2.05,2.05
    expect: {checks: [{verdict: fail}, {verdict: pass}, {verdict: fail}, {verdict: fail}]}
  # Sizes closer than 1.3 are passed over while coarser ones remain. The values at 1.29 and 1.7 are off the curve.
  close-levels:
    run: order t --no-report --expect err=2 --expect a=2 --expect rising_err=2
    status: 1
    files:
      t: |
        zone,h,err,a,rising_err
        x,1.8,3.24,13.24,3.24
        x,1.7,9,12,9
        x,1.31,1.7161,11.7161,1.7161
        x,1.29,1.1,11.1,0.9
        x,1,1,11,1
        y,1.25,,,
        y,1.2,1.44,11.44,1.44
        y,1.1,9,11.21,9
        y,1,1,11,1
    expect:
      checks:
        - {measured: 2, basis: {has: "h 1.31, 1."}}
        - {measured: 2, basis: {has: "h 1.2, 1."}}
        - {measured: 2, basis: {has: "h 1.8, 1.31, 1."}}
        - {measured: 2, basis: {has: "h 1.2, 1.1, 1."}}
        - {verdict: fail, note: {has: does not fall}}
        - {verdict: pass}
