/** Why a panel has nothing to show. */
export interface NoIndex {
  message: string;
  /** Whether to offer to start indexing. */
  canStart: boolean;
}
