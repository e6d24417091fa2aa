/**
 * Barzilai and Borwein's direction: minus the gradient, times sᵀs / sᵀy from the last step.
 * @returns {import("karush").Direction}
 */
export const barzilaiBorwein = () => ({
  name: "barzilai-borwein",
  scaled: true,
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
        return undefined;
      },
    };
  },
});

export default { direction: { "barzilai-borwein": barzilaiBorwein } };
