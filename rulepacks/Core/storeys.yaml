# What is measured on storeys and buildings.
properties:
  storeyHeight: { of: Storey, unit: m, from: [{ shape: storeyHeight }] }
  heightAboveGround: { of: Storey, unit: m, from: [{ shape: heightAboveGround }] }
  buildingHeight: { of: Building, unit: m, from: [{ shape: buildingHeight }] }
