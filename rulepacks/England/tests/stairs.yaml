# Private stairs
parameters: { purposeGroup: dwellinghouse }
elements:
  Tall: { is: Stair, at: [0, 0, 0], stair: { risers: 10, riser: 220 mm, tread: 250 mm, width: 1.2 } }
  Too tall: { is: Stair, at: [0, 10, 0], stair: { risers: 10, riser: 221 mm, tread: 250 mm, width: 1.2 } }
  Short: { is: Stair, at: [0, 20, 0], stair: { risers: 10, riser: 180 mm, tread: 220 mm, width: 1.2 } }
  Too short: { is: Stair, at: [0, 30, 0], stair: { risers: 10, riser: 180 mm, tread: 219 mm, width: 1.2 } }
  Steep: { is: Stair, at: [0, 40, 0], stair: { risers: 10, riser: 207 mm, tread: 230 mm, width: 1.2 } }
  Too steep: { is: Stair, at: [0, 50, 0], stair: { risers: 10, riser: 208 mm, tread: 230 mm, width: 1.2 } }
  Long: { is: Stair, at: [0, 60, 0], stair: { risers: 10, riser: 200 mm, tread: 300 mm, width: 1.2 } }
  Too long: { is: Stair, at: [0, 70, 0], stair: { risers: 10, riser: 203 mm, tread: 300 mm, width: 1.2 } }
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [40, 120, 0.2] }
expect:
  K-1.3-private-1: { pass: Tall, fail: Too tall }
  K-1.3-private-2: { pass: Short, fail: Too short }
  K-1.3-private-3: { pass: Steep, fail: Too steep }
  K-1.3-ratio: { pass: Long, fail: Too long }
---
# Steps of other stairs
parameters: { purposeGroup: office }
elements:
  Tall: { is: Stair, at: [0, 0, 0], stair: { risers: 10, riser: 190 mm, tread: 250 mm, width: 1.2 } }
  Too tall: { is: Stair, at: [0, 10, 0], stair: { risers: 10, riser: 191 mm, tread: 280 mm, width: 1.2 } }
  Too short: { is: Stair, at: [0, 20, 0], stair: { risers: 10, riser: 170 mm, tread: 249 mm, width: 1.2 } }
  Easy: { is: Stair, at: [0, 30, 0], stair: { risers: 10, riser: 170 mm, tread: 280 mm, width: 1.2 } }
  Less easy: { is: Stair, at: [0, 40, 0], stair: { risers: 10, riser: 171 mm, tread: 280 mm, width: 1.2 } }
  Even: { is: Stair, at: [0, 50, 0], stair: { risers: 3, riser: [170 mm, 180 mm, 170 mm], tread: 280 mm, width: 1.2 } }
  Uneven: { is: Stair, at: [0, 60, 0], stair: { risers: 3, riser: [170 mm, 181 mm, 170 mm], tread: 280 mm, width: 1.2 } }
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [40, 120, 0.2] }
expect:
  K-1.3-utility-1: { pass: Tall, fail: Too tall }
  K-1.3-utility-2: { pass: Tall, fail: Too short }
  K-1.3-general: { pass: Easy, fail: Less easy }
  K-1.5-1: { pass: Even, fail: Uneven }
---
# One high step
parameters: { purposeGroup: dwellinghouse }
elements:
  High: { is: Stair, at: [0, 0, 0], stair: { risers: 3, riser: [180 mm, 220 mm, 180 mm], tread: 280 mm, width: 1.2 } }
  Too high: { is: Stair, at: [0, 10, 0], stair: { risers: 3, riser: [180 mm, 221 mm, 180 mm], tread: 280 mm, width: 1.2 } }
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [40, 120, 0.2] }
expect:
  K-1.3-step-1: { pass: High, fail: Too high }
---
# One high step
parameters: { purposeGroup: office }
elements:
  High: { is: Stair, at: [0, 0, 0], stair: { risers: 3, riser: [180 mm, 190 mm, 180 mm], tread: 280 mm, width: 1.2 } }
  Too high: { is: Stair, at: [0, 10, 0], stair: { risers: 3, riser: [180 mm, 191 mm, 180 mm], tread: 280 mm, width: 1.2 } }
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [40, 120, 0.2] }
expect:
  K-1.3-step-2: { pass: High, fail: Too high }
---
# Flights and landings
parameters: { purposeGroup: office }
elements:
  Twelve: { is: Stair, at: [0, 0, 0], stair: { risers: 12, riser: 170 mm, tread: 280 mm, width: 1.2 } }
  Thirteen: { is: Stair, at: [0, 10, 0], stair: { risers: 13, riser: 170 mm, tread: 280 mm, width: 1.199 } }
  Sixteen: { is: Stair, at: [0, 20, 0], stair: { risers: 16, riser: 170 mm, tread: 280 mm, width: 0.8 } }
  Seventeen: { is: Stair, at: [0, 30, 0], stair: { risers: 17, riser: 170 mm, tread: 280 mm, width: 0.799 } }
  Landed: { is: Stair, at: [0, 40, 0], stair: { risers: [5, 5], riser: 170 mm, tread: 280 mm, width: 1.2, landing: 1.2 } }
  Cramped: { is: Stair, at: [0, 50, 0], stair: { risers: [5, 5], riser: 170 mm, tread: 280 mm, width: 1.2, landing: 1.199 } }
  Stub: { is: Stair, at: [0, 60, 0], stair: { risers: [5, 5], riser: 170 mm, tread: 280 mm, width: 1.2, landing: 1.174 } }
  Broad: { is: Stair, at: [0, 70, 0], stair: { risers: 2, riser: 170 mm, tread: 280 mm, width: 2 } }
  Too broad: { is: Stair, at: [0, 80, 0], stair: { risers: 2, riser: 170 mm, tread: 280 mm, width: 2.001 } }
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [40, 120, 0.2] }
expect:
  K-1.15-1: { pass: Twelve, fail: Thirteen }
  K-1.18-1: { pass: Sixteen, fail: Seventeen }
  K-1.18-general: { pass: Twelve, fail: Thirteen }
  K-1.20-1: { pass: Cramped, fail: Stub }
  K-1.15-2: { pass: Broad, fail: Too broad }
  K-1.23: { pass: Landed, fail: Cramped }
  B2-3.10-1: { pass: Sixteen, fail: Seventeen }
---
# Open risers
parameters: { purposeGroup: office }
elements:
  Closed: { is: Stair, at: [0, 0, 0], stair: { risers: 10, riser: 170 mm, tread: 280 mm, width: 1.2 } }
  Open: { is: Stair }
  Tread 1: { is: Member, at: [0.0, 10, 0.13], box: [0.3, 1.2, 0.04], in: Open }
  Tread 2: { is: Member, at: [0.28, 10, 0.3], box: [0.3, 1.2, 0.04], in: Open }
  Tread 3: { is: Member, at: [0.56, 10, 0.47], box: [0.3, 1.2, 0.04], in: Open }
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [40, 120, 0.2] }
expect:
  K-1.6: { pass: Closed, fail: Open }
---
# Common stairs of flats without a lift
parameters: { purposeGroup: flats }
elements:
  Closed: { is: Stair, at: [0, 0, 0], stair: { risers: 12, riser: 170 mm, tread: 280 mm, width: 1.2 } }
  Long: { is: Stair, at: [0, 10, 0], stair: { risers: 13, riser: 170 mm, tread: 280 mm, width: 1.2 } }
  Open: { is: Stair }
  Tread 1: { is: Member, at: [0.0, 20, 0.13], box: [0.3, 1.2, 0.04], in: Open }
  Tread 2: { is: Member, at: [0.28, 20, 0.3], box: [0.3, 1.2, 0.04], in: Open }
  Tread 3: { is: Member, at: [0.56, 20, 0.47], box: [0.3, 1.2, 0.04], in: Open }
  Elsewhere: { is: Stair, at: [0, 50, 0], stair: { risers: 10, riser: 170 mm, tread: 280 mm, width: 1.2 } }
  Well: { is: Space, at: [-1, -1, 0], box: [8, 25, 6], LongName: Stair }
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [40, 120, 0.2] }
expect:
  K-1.10: { pass: Closed, fail: Open }
  M1-1.12: { pass: Closed, fail: Long }
  stair-use: { pass: Closed, unknown: Elsewhere }
---
# A stair that is stated not to be private
parameters: { purposeGroup: flats }
elements:
  Elsewhere: { is: Stair, Pset.PrivateStair: false, at: [0, 0, 0], stair: { risers: 10, riser: 170 mm, tread: 280 mm, width: 1.2 } }
expect:
  stair-use: { fail: Elsewhere }
---
# Headroom
parameters: { purposeGroup: office }
elements:
  Clear: { is: Stair, at: [0, 0, 0], stair: { risers: 3, riser: 170 mm, tread: 280 mm, width: 1.2 } }
  Low: { is: Stair, at: [0, 10, 0], stair: { risers: 3, riser: 170 mm, tread: 280 mm, width: 1.2 } }
  High slab: { is: Slab, at: [-1, -1, 2.51], box: [4, 4, 0.2] }
  Low slab: { is: Slab, at: [-1, 9, 2.5], box: [4, 4, 0.2] }
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [40, 120, 0.2] }
expect:
  K-1.11: { pass: Clear, fail: Low }
---
# Handrails
parameters: { purposeGroup: dwellinghouse }
elements:
  Narrow: { is: Stair, at: [0, 0, 0], stair: { risers: 3, riser: 170 mm, tread: 280 mm, width: 0.999 } }
  Rail: { is: Railing, at: [0, 0, 1.07], ramp: { length: 0.84, rise: 510 mm, width: 0.04 } }
  Bare: { is: Stair, at: [0, 10, 0], stair: { risers: 3, riser: 170 mm, tread: 280 mm, width: 0.999 } }
  Wide: { is: Stair, at: [0, 20, 0], stair: { risers: 3, riser: 170 mm, tread: 280 mm, width: 1 } }
  Right: { is: Railing, at: [0, 20, 1.07], ramp: { length: 0.84, rise: 510 mm, width: 0.04 } }
  Left: { is: Railing, at: [0, 20.96, 1.07], ramp: { length: 0.84, rise: 510 mm, width: 0.04 } }
  Lopsided: { is: Stair, at: [0, 30, 0], stair: { risers: 3, riser: 170 mm, tread: 280 mm, width: 1 } }
  Only rail: { is: Railing, at: [0, 30, 1.07], ramp: { length: 0.84, rise: 510 mm, width: 0.04 } }
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [40, 120, 0.2] }
expect:
  K-1.34-1: { pass: Narrow, fail: Bare }
  K-1.34-2: { pass: Wide, fail: Lopsided }
---
# Drops beside private stairs
parameters: { purposeGroup: dwellinghouse }
elements:
  Low: { is: Stair, at: [0, 0, 0], stair: { risers: 3, riser: 200 mm, tread: 280 mm, width: 1.2 } }
  High: { is: Stair, at: [0, 10, 0], stair: { risers: 4, riser: 200 mm, tread: 280 mm, width: 1.2 } }
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [40, 120, 0.2] }
expect:
  K-1.41: { pass: Low, fail: High }
---
# Drops beside other stairs
parameters: { purposeGroup: office }
elements:
  Low: { is: Stair, at: [0, 0, 0], stair: { risers: 2, riser: 170 mm, tread: 280 mm, width: 1.2 } }
  High: { is: Stair, at: [0, 10, 0], stair: { risers: 3, riser: 170 mm, tread: 280 mm, width: 1.2 } }
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [40, 120, 0.2] }
expect:
  K-1.40: { pass: Low, fail: High }
---
# Steps on an approach
parameters: { purposeGroup: office }
elements:
  Good: { is: Stair, at: [0, 0, 0], stair: { risers: 12, riser: 170 mm, tread: 280 mm, width: 1.2 }, Pset_StairCommon.IsExternal: true }
  Bad: { is: Stair, at: [0, 10, 0], stair: { risers: 13, riser: 170 mm, tread: 279 mm, width: 1.2 }, Pset_StairCommon.IsExternal: true }
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [40, 120, 0.2] }
expect:
  M2-1.33-1: { pass: Good, fail: Bad }
  M2-1.33-2: { pass: Good, fail: Bad }
---
# Category 2
parameters: { purposeGroup: dwellinghouse, dwellingCategory: 2 }
elements:
  Wide: { is: Stair, at: [0, 0, 0], stair: { risers: 10, riser: 170 mm, tread: 280 mm, width: 0.85 } }
  Narrow: { is: Stair, at: [0, 10, 0], stair: { risers: 10, riser: 170 mm, tread: 280 mm, width: 0.849 } }
expect:
  M1-2.23: { pass: Wide, fail: Narrow }
---
# The third tread is short, by 10 mm and by 11 mm.
elements:
  Floor: { is: Slab, at: [-2, -2, -0.2], box: [10, 30, 0.2] }
  Even: { is: Stair }
  Even 1: { is: Member, in: Even, at: [0, 0, 0], box: [1.49, 1.2, 0.17] }
  Even 2: { is: Member, in: Even, at: [0.3, 0, 0], box: [1.19, 1.2, 0.34] }
  Even 3: { is: Member, in: Even, at: [0.6, 0, 0], box: [0.89, 1.2, 0.51] }
  Even 4: { is: Member, in: Even, at: [0.89, 0, 0], box: [0.6, 1.2, 0.68] }
  Even 5: { is: Member, in: Even, at: [1.19, 0, 0], box: [0.3, 1.2, 0.85] }
  Odd: { is: Stair }
  Odd 1: { is: Member, in: Odd, at: [0, 5, 0], box: [1.489, 1.2, 0.17] }
  Odd 2: { is: Member, in: Odd, at: [0.3, 5, 0], box: [1.189, 1.2, 0.34] }
  Odd 3: { is: Member, in: Odd, at: [0.6, 5, 0], box: [0.889, 1.2, 0.51] }
  Odd 4: { is: Member, in: Odd, at: [0.889, 5, 0], box: [0.6, 1.2, 0.68] }
  Odd 5: { is: Member, in: Odd, at: [1.189, 5, 0], box: [0.3, 1.2, 0.85] }
expect:
  K-1.5-2: { pass: Even, fail: Odd }
---
# Widths of landings
elements:
  Full: { is: Stair }
  Full lower: { is: StairFlight, in: Full, at: [0, 0, 0], stair: { risers: 4, riser: 170 mm, tread: 280 mm, width: 1.2 } }
  Full landing: { is: Slab, in: Full, at: [1.12, 0, 0], box: [1.3, 1.175, 0.68] }
  Full upper: { is: StairFlight, in: Full, at: [2.42, 0, 0.68], stair: { risers: 4, riser: 170 mm, tread: 280 mm, width: 1.2 } }
  Pinched: { is: Stair }
  Pinched lower: { is: StairFlight, in: Pinched, at: [0, 5, 0], stair: { risers: 4, riser: 170 mm, tread: 280 mm, width: 1.2 } }
  Pinched landing: { is: Slab, in: Pinched, at: [1.12, 5, 0], box: [1.3, 1.174, 0.68] }
  Pinched upper: { is: StairFlight, in: Pinched, at: [2.42, 5, 0.68], stair: { risers: 4, riser: 170 mm, tread: 280 mm, width: 1.2 } }
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [40, 40, 0.2] }
expect:
  K-1.20-2: { pass: Full, fail: Pinched }
---
# Heights of handrails
elements:
  Slope: { is: Ramp, at: [0, 0, 0], ramp: { length: 6, rise: 0.3, width: 1.5 } }
  Right handrail: { is: Railing, at: [0, -0.04, 1.015], ramp: { length: 6, rise: 0.3, width: 0.04 } }
  Left handrail: { is: Railing, at: [0, 1.5, 1.016], ramp: { length: 6, rise: 0.3, width: 0.04 } }
expect:
  K-1.34-3: { pass: Right handrail, fail: Left handrail }
---
# Open risers of private stairs
parameters: { purposeGroup: dwellinghouse }
elements:
  Safe: { is: Stair }
  Safe 1: { is: Member, in: Safe, at: [0.0, 0, 0.099], box: [0.296, 1.2, 0.071] }
  Safe 2: { is: Member, in: Safe, at: [0.28, 0, 0.269], box: [0.296, 1.2, 0.071] }
  Safe 3: { is: Member, in: Safe, at: [0.56, 0, 0.439], box: [0.296, 1.2, 0.071] }
  Gaping: { is: Stair }
  Gaping 1: { is: Member, in: Gaping, at: [0.0, 5, 0.101], box: [0.296, 1.2, 0.069] }
  Gaping 2: { is: Member, in: Gaping, at: [0.28, 5, 0.271], box: [0.296, 1.2, 0.069] }
  Gaping 3: { is: Member, in: Gaping, at: [0.56, 5, 0.441], box: [0.296, 1.2, 0.069] }
  Butted: { is: Stair }
  Butted 1: { is: Member, in: Butted, at: [0.0, 10, 0.099], box: [0.295, 1.2, 0.071] }
  Butted 2: { is: Member, in: Butted, at: [0.28, 10, 0.269], box: [0.295, 1.2, 0.071] }
  Butted 3: { is: Member, in: Butted, at: [0.56, 10, 0.439], box: [0.295, 1.2, 0.071] }
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [40, 40, 0.2] }
expect:
  K-1.9: { pass: Safe, fail: [Gaping, Butted] }
---
# A joint between a stair's head and its floor is no drop
parameters: { purposeGroup: dwellinghouse }
elements:
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [20, 20, 0.2] }
  Flight: { is: Stair, at: [0, 0, 0], stair: { risers: 10, riser: 170 mm, tread: 280 mm, width: 1 } }
  Upper: { is: Slab, at: [2.84, 0, 1.5], box: [2, 1, 0.2] }
  Left: { is: Wall, at: [0, 1, 0], box: [5, 0.2, 4] }
  Right: { is: Wall, at: [0, -0.2, 0], box: [5, 0.2, 4] }
expect:
  K-1.41: { pass: Flight }
