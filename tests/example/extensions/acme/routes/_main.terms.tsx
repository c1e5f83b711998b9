export default function Terms() {
  return <h1>Acme's terms</h1>;
}
