name: England
version: 0.1.0
title: Stairs, access and means of escape, after Approved Documents K, M and B
