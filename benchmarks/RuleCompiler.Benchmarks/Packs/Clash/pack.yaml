name: Clash
version: 1.0.0
title: Every built element against every other, for timing overlaps
imports: [Core]
