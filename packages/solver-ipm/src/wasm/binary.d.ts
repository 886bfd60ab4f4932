/** The compiled `kernels/`, which the build puts in a module so that bundlers need no file beside it. */
declare const binary: Uint8Array<ArrayBuffer>;
export default binary;
