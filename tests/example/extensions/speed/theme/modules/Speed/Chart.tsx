export function Chart({ title }: { title: string }) {
  return <h2>{title}</h2>;
}
