export default function Late() {
  return <h1>A late order</h1>;
}
