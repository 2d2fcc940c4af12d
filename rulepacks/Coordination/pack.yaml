name: Coordination
version: 0.1.0
title: Clashes, missing openings, duplicates, blocked doors and misplaced things in linked models
