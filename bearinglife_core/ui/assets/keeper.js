// Keeps the study in this tab's session storage, and hands it back once after a reload or a lost connection.
const PARTS = ["inputs", "uploads"];
const storageKey = (part) => `bearinglife.${part}`;

// The server may have ended the visit meanwhile. Without a run now, the restore would undo the next edit.
function runOnReconnect(run) {
  const app = document.querySelector('[data-testid="stApp"]');
  window.bearingLifeConnection?.disconnect();
  window.bearingLifeConnection = new MutationObserver(() => app.dataset.testConnectionState === "CONNECTED" && run());
  window.bearingLifeConnection.observe(app, { attributeFilter: ["data-test-connection-state"] });
}

export default function ({ data, setTriggerValue }) {
  const visits = (window.bearingLifeVisits ??= new Set());
  try {
    if (!visits.has(data.visit)) {
      visits.add(data.visit);
      const kept = PARTS.map((part) => sessionStorage.getItem(storageKey(part)) ?? "");
      if (data.mayRestore && kept[0]) {
        setTriggerValue("restore", kept);
        return;
      }
    }
    // Removed first, so that a full storage leaves nothing rather than something old.
    sessionStorage.removeItem(storageKey(data.part));
    sessionStorage.setItem(storageKey(data.part), data.packed);
    if (data.part === "inputs") runOnReconnect(() => setTriggerValue("restore", []));
  } catch (error) {
    console.warn("BearingLife cannot keep the study over a reload:", error);
  }
}
