/** Computes a value when it is first asked for. An interrupted computation leaves nothing behind. */
export function lazy<T>(compute: () => T): () => T {
  let cell: { value: T } | undefined;
  return () => {
    cell ??= { value: compute() };
    return cell.value;
  };
}
