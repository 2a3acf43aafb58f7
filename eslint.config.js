import js from "@eslint/js";
import globals from "globals";

export default [
  {
    files: ["stretchscope/player/**/*.js", "tests/player/*.js"],
    languageOptions: { ecmaVersion: 2022, sourceType: "module", globals: globals.browser },
    rules: {
      ...js.configs.recommended.rules,
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-var": "error",
      "prefer-const": "error",
    },
  },
];
