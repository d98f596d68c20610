// Builds the example in examples/toolbox. The package itself is built by scripts/build.js.
// Where the package is installed, its name, "string-ponyfills/babel", serves as the plugin.
import stringPonyfills from "string-ponyfills/babel";

const example = "./examples/toolbox";

export default {
  browserslistConfigFile: `${example}/.browserslistrc`,
  presets: ["@babel/preset-env"],
  plugins: [
    [
      stringPonyfills,
      {
        configPath: example,
        arrays: true,
        extensions: {
          ltrim: `${example}/src/extensions/ltrim.js`,
          rtrim: `${example}/src/extensions/rtrim.js`,
          fulltrim: `${example}/src/extensions/fulltrim.js`
        }
      }
    ]
  ]
};
