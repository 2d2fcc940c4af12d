name: Metro
version: 0.2.0
title: Ten clauses of the code for the design of metros, GB 50157-2013
