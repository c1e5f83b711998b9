export default function Order() {
  return <h1>One order</h1>;
}
