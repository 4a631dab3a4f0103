/** Who a user is. Browsers have no accounts, so the game supplies them. Several users may share one. */
export interface Account {
  /** Stays the same from run to run. */
  readonly id: string;
  readonly name: string;
}
