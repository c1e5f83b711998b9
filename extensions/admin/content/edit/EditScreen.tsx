import { useState, type ReactNode } from "react";
import { useLoaderData } from "react-router";
import Canvas from "./Canvas";
import DraftNotices from "./DraftNotices";
import EditBar, { type PanelName } from "./EditBar";
import type { EditScreenData } from "./load.server";
import Revisions from "./Revisions";
import Settings from "./Settings";
import { useDraft } from "./use-draft";
import { useTask } from "./use-task";

function Document({ data }: { data: EditScreenData }): ReactNode {
  const [state, session] = useDraft(data);
  const task = useTask();
  const [panel, setPanel] = useState<PanelName>();
  const props = { data, state, session };
  const close = (): void => setPanel(undefined);
  return (
    <div className="admin-edit">
      <EditBar {...props} task={task} onOpen={setPanel} />
      <DraftNotices {...props} task={task} />
      <div className="admin-edit__canvas">
        <Canvas key={state.generation} {...props} />
      </div>
      {panel === "settings" && <Settings {...props} onClose={close} />}
      {panel === "revisions" && <Revisions {...props} onClose={close} />}
    </div>
  );
}

export default function EditScreen(): ReactNode {
  const data = useLoaderData<EditScreenData>();
  return <Document key={data.place.id} data={data} />;
}
