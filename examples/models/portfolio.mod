# Markowitz's portfolio: the least variance for a wanted return.
set ASSETS;
param mean {ASSETS};
param covariance {ASSETS, ASSETS};
param wanted > 0;

var share {ASSETS} >= 0, <= 0.6;

minimize variance: sum {a in ASSETS, b in ASSETS} covariance[a, b] * share[a] * share[b];
subject to budget: sum {a in ASSETS} share[a] = 1;
subject to gain: sum {a in ASSETS} mean[a] * share[a] >= wanted;
