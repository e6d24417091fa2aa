# A milder valley, inside one circle and outside another.
var x := -1.1;
var y := 0.4;

minimize height: 4 * (y - x^2)^2 + (1 - x)^2;
subject to inside: x^2 + y^2 <= 1.5;
subject to outside: x^2 + (y + 0.6)^2 >= 0.5;
