name: Accessibility
version: 1.1.0
title: Routes, doors, ramps, stairs, lifts and toilets, after the 2010 ADA Standards
