export class ManualClock {
  currentTimeNanosUnsafe = () => BigInt(this.wall) * 1_000_000n
}
