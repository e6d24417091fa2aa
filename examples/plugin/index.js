/** Grippo, Lampariello and Lucidi's rule: a step must only beat the worst of the last few values. */
export const nonMonotone = (memory = 10) => ({
  name: "non-monotone",
  create() {
    const recent = [];
    return {
      search(line) {
        if (recent.push(line.value) > memory) recent.shift();
        const worst = Math.max(...recent);
        for (let step = Math.min(line.initialStep, line.maxStep); step > 1e-20; step /= 2) {
          if (line.valueAt(step) <= worst + 1e-4 * step * line.slope) return { step };
        }
        return { failure: "no step beats the recent values" };
      },
    };
  },
});

/** Barzilai and Borwein's direction: minus the gradient, times sᵀs / sᵀy from the last step. */
export const barzilaiBorwein = () => ({
  name: "barzilai-borwein",
  scaled: true,
  step: nonMonotone(),
  create() {
    let last;
    return {
      find({ x, gradient }, out) {
        let ss = 0;
        let sy = 0;
        for (let j = 0; last && j < x.length; j++) {
          ss += (x[j] - last.x[j]) ** 2;
          sy += (x[j] - last.x[j]) * (gradient[j] - last.gradient[j]);
        }
        const length = sy > 0 ? ss / sy : 1;
        for (let j = 0; j < x.length; j++) out[j] = -length * gradient[j];
        last = { x: x.slice(), gradient: gradient.slice() };
      },
    };
  },
});

export default { direction: { "barzilai-borwein": barzilaiBorwein }, step: { "non-monotone": nonMonotone } };
