# A chain of rigid links, hung from (0, 0) and (span, 0), settles where its energy is least.
param links integer, > 1, default 40;
param span default 1;
param length > span, default 1.5;

var x {i in 0..links} := span * i / links;
var y {i in 0..links} := -2 * (i / links) * (1 - i / links);

minimize energy: sum {i in 1..links} (y[i - 1] + y[i]) / (2 * links);
subject to rigid {i in 1..links}: (x[i] - x[i - 1])^2 + (y[i] - y[i - 1])^2 = (length / links)^2;

fix {i in {0, links}} x[i];
fix {i in {0, links}} y[i];
