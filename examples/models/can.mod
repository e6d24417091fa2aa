# The can that holds one litre with the least metal. Lengths are in centimetres.
param volume := 1000;

var radius >= 1, := 10;
var height >= 1, := 10;

minimize area: 2 * 3.14159265359 * radius * (radius + height);
subject to holds: 3.14159265359 * radius^2 * height >= volume;
