/** The dual simplex method of `kernels/`, compiled. */
declare const binary: Uint8Array<ArrayBuffer>;
export default binary;
