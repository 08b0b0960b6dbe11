format: 1
part: gap
title: Gap
chapter: Gaps
order: 1110
source: "Djodikusumo, Suherman and Oken, Tolerance Stack Analysis in Francis Turbine Design, 2.1"
about: >-
  A clearance that results from a loop of toleranced dimensions. Either each dimension has its sensitivity, or the gap
  is a formula of their names. A formula can also read other parts' values, such as a deflection under load.

inputs:
  method:
    kind: choice
    choices: [worst_case, rss, mrss, monte_carlo]
    default: worst_case
    about: "How the tolerances add up. Only the worst case holds for every assembly, as a single turbine needs"
  greater_than:
    {symbol: g_gt, kind: length, remedy: never, sign: any, optional: true, about: The gap must exceed this}
  at_least:
    {symbol: g_ge, kind: length, remedy: never, sign: any, optional: true, about: Least gap allowed}
  at_most:
    {symbol: g_le, kind: length, remedy: never, sign: any, optional: true, about: Greatest gap allowed}
  less_than:
    {symbol: g_lt, kind: length, remedy: never, sign: any, optional: true, about: The gap must stay under this}
  formula:
    kind: formula
    rows_of: dimensions
    optional: true
    about: The gap as a formula of its dimensions' names, in place of their sensitivities
  dimensions:
    kind: table
    about: The loop from one face of the gap round to the other
    columns:
      size:
        symbol: x
        kind: size
        sign: any
        optional: true
        about: "Size as drawn, with its tolerance, limits or ISO class"
      sensitivity:
        symbol: a_0
        kind: ratio
        remedy: never
        sign: any
        optional: true
        about: "Change of the gap with this dimension, with its sign: 0.5 for a bore round a radial gap"
      control:
        symbol: control
        kind: choice
        optional: true
        choices: [position, concentricity, symmetry, runout, run_out, total_runout, form, flatness, straightness,
                  circularity, cylindricity, orientation, parallelism, perpendicularity, angularity]
        about: A geometric control that bears on the gap
      zone: {symbol: z_0, kind: length, sign: nonnegative, optional: true, about: Width of the control's tolerance zone}
      modifier:
        {symbol: modifier, kind: choice, choices: [rfs, mmc, lmc], default: rfs, about: Material condition of a position control}
      feature:
        {symbol: feature, kind: choice, choices: [external, internal], optional: true, about: "With mmc or lmc: a shaft or a hole"}
      shared:
        {symbol: shared, kind: item, part: dimension, optional: true, about: The shared dimension that gives the size or zone}
      fixed:
        symbol: fixed
        kind: flag
        default: given(shared) and shared.fixed
        about: The tolerance cannot be changed, as for a bought part or a fit
      count:
        {symbol: n_0, kind: count, remedy: never, default: "1", about: Number of like parts in a row in the loop}
      repeats:
        symbol: repeats
        kind: choice
        choices: [once, between_stages, at_contact]
        default: once
        about: "With stages: whether the dimension leads from one stage to the next, or to a stage's own contact"
      distribution:
        kind: choice
        choices: [normal, uniform, triangular, screened]
        default: distribution
        about: Distribution in a simulation
  stages:
    {symbol: n_s, kind: count, remedy: never, optional: true, at_most: "200", about: Number of like stages}
  contact:
    kind: choice
    choices: [max, min, last]
    optional: true
    about: "With stages: the gap is the greatest or the least of the stages' loops, or that of the last stage"
  omit_geometric_controls:
    kind: flag
    default: "false"
    about: Leave the zones out of a statistical stack, as the paper does

use:
  - pattern: gap_dimensions
    with: &as_drawn
      has_size: given(dimensions.size) or (given(shared) and known(shared.size))
      drawn_size: if(given(shared), shared.size, dimensions.size)
      drawn_tolerance: if(given(shared), shared.size_tolerance, dimensions.size.tolerance)
      drawn_zone: if(given(shared), shared.zone, dimensions.zone)
      zone_counts: given(control) and (method == "worst_case" or not omit_geometric_controls)
  - pattern: gap_stack
  - pattern: gap_simulation
    when: method == "monte_carlo"
  - pattern: gap_limits
  - pattern: gap_resizing
    when: method != "monte_carlo" and (known(lower_limit) or known(upper_limit))
    with: *as_drawn

figures:
  loop_diagram:
    about: Loop of mean dimensions, each times its sensitivity. Of competing loops, one is shown
    formula: >-
      loop_chart(dimensions.name, if(given(formula), written.governing, a), d, n, if(given(formula), g, sum(n * a * d)))
  band:
    about: Range of the gap against its limits
    formula: >-
      band_chart(method, g_c, g_min, g_max, g_lo, g_hi,
                 known(g_L), if(known(g_L), g_L, 0), known(g_U), if(known(g_U), g_U, 0))
  contributors:
    about: Each dimension's share of the variation
    formula: contributor_chart(dimensions.name, s, fixed)
  histogram:
    about: Simulated gaps
    when: method == "monte_carlo"
    formula: >-
      histogram_chart(simulation.samples, known(g_L), if(known(g_L), g_L, 0), known(g_U), if(known(g_U), g_U, 0))

examples:
  - about: >-
      The paper's crown seal: 0.5 ± (0.025 + 0.025 + 0.0225 + 0.0475) mm. To stay within 0.6 mm, the variable
      tolerances must shrink by (0.1 − 0.0225) / 0.0975.
    given:
      greater_than: 0 mm
      at_most: 0.6 mm
      dimensions:
        - {name: A, control: concentricity, zone: 0.05 mm, sensitivity: 1}
        - {name: B, size: 556 ± 0.05 mm, sensitivity: -0.5}
        - {name: C, size: 945 -0.025/-0.115 mm, sensitivity: 0.5, fixed: true}
        - {name: D, size: 387.93 ± 0.095 mm, sensitivity: -0.5}
    expect: {mean_gap: 0.5 mm, minimum_gap: 0.38 mm, maximum_gap: 0.62 mm, resize_factor: 0.79487,
             "dimensions[D].proposed_tolerance": 0.075 mm, strict_minimum: pass, maximum: fail, resizable: pass}
  - about: "A pin in a bore, made up: 0.2 ± √(0.04² + 0.03²) mm."
    given:
      method: rss
      at_least: 0.15 mm
      less_than: 0.25 mm
      formula: bore - pin
      dimensions:
        - {name: bore, size: 50.2 ± 0.04 mm}
        - {name: pin, size: 50 ± 0.03 mm}
    expect: {rss_variation: 0.05 mm, worst_case_variation: 0.07 mm, minimum: pass, strict_maximum: fail}
