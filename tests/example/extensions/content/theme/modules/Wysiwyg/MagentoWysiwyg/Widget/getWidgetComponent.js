const Greeting = ({ data }) => <p className="greeting">{data.greeting}</p>;

export default function getWidgetComponent(type) {
  return type === "example/greeting" ? Greeting : undefined;
}
