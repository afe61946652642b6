// The entry point of the single executable. As bin/argparse does, it starts from the source and its code cache.
const { getRawAsset } = require('node:sea');
const { Script } = require('node:vm');

const cache = Buffer.from(getRawAsset('cache'));
const end = cache.indexOf(0);
const script = new Script(cache.toString('latin1', 0, end), { cachedData: cache.subarray(end + 1) });
const bundle = {};
script.runInThisContext()(bundle, require);
bundle.exports.exit(bundle.exports.main());
