export default function Legend() {
  return <h2>The legend</h2>;
}
