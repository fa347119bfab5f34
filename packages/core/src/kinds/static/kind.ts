// A static collection is its bytes already, so no function that stores or moves a collection takes one.
const ADVICE =
  'store or post its bytes, and give them to the open of its class, or make one with from';

export { ADVICE as fill, ADVICE as load, ADVICE as save, ADVICE as transfer };
