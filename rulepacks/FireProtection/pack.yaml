name: FireProtection
version: 0.2.0
title: Escape, separation and fire fighting in civil buildings, after GB 50016-2014
