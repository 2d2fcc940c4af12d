- rule: "Stored/doors-1"
  element: "2iNR8EVJ7PrHeIr2W4l8ow"
  name: "Bedroom 1 door"
  verdict: fail
  values: { "width": "600 mm" }
  reason: "An opening in a listed wall"
  by: "Building control"
  until: 2030-01-15
- { rule: doors-2, element: [2iNR8EVJ7PrHeIr2W4l8ow], verdict: unknown, with: [], reason: The same opening }
