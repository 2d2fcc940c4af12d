name: Residential
version: 0.2.0
title: Dwellings, after GB 50096-2011 and GB 55038-2025
