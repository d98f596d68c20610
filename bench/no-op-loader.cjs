module.exports = (content) => content;
module.exports.raw = true;
