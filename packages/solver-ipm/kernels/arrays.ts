/** A pointer to doubles, read singly or two at a time. */
@unmanaged
export class Reals {
  @inline
  address(i: i32): usize {
    return changetype<usize>(this) + ((i as usize) << 3);
  }

  @inline
  @operator("[]")
  get(i: i32): f64 {
    return load<f64>(this.address(i));
  }

  @inline
  @operator("[]=")
  set(i: i32, value: f64): void {
    store<f64>(this.address(i), value);
  }

  @inline
  two(i: i32): v128 {
    return v128.load(this.address(i));
  }

  @inline
  twice(i: i32): v128 {
    return v128.load64_splat(this.address(i));
  }

  @inline
  setTwo(i: i32, value: v128): void {
    v128.store(this.address(i), value);
  }

  @inline
  from(i: i32): Reals {
    return changetype<Reals>(this.address(i));
  }
}

/** A pointer to 32-bit integers. */
@unmanaged
export class Ints {
  @inline
  @operator("[]")
  get(i: i32): i32 {
    return load<i32>(changetype<usize>(this) + ((i as usize) << 2));
  }

  @inline
  from(i: i32): Ints {
    return changetype<Ints>(changetype<usize>(this) + ((i as usize) << 2));
  }
}

/** sum + a b */
export function plus(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** sum − a b */
export function minus(sum: v128, a: v128, b: v128): v128 {
  return f64x2.sub(sum, f64x2.mul(a, b));
}

export function total(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

export function least(lanes: v128): f64 {
  return min(f64x2.extract_lane(lanes, 0), f64x2.extract_lane(lanes, 1));
}
