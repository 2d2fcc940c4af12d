name: Names
version: 1.0.0
title: A rule that needs no shape, for timing what reading a model costs
imports: [Core]
