name: Mep
version: 0.2.0
title: Information, supports, clearances, names and lengths of pipes and ducts
