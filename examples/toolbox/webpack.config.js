import path from "node:path";

export default {
  mode: "production",
  context: import.meta.dirname,
  target: ["web", "es5"],
  entry: "./src/main.js",
  output: {
    path: path.join(import.meta.dirname, "dist/webpack"),
    filename: "toolbox.js",
    library: { name: "toolbox", type: "var" }
  },
  module: {
    rules: [
      {
        test: /\.js$/,
        loader: "babel-loader",
        options: { cwd: path.join(import.meta.dirname, "../..") }
      }
    ]
  }
};
