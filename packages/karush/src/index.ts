export * from "@karush/qp-solver";
