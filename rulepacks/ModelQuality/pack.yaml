name: ModelQuality
version: 1.1.0
title: Structure, names, types and data of a model, after the Statsbygg manual and the Dutch basic ILS
