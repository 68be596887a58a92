package dev.undies.markup;

/** The script that moves a deferred part from its late template to its place, between its two markers. */
final class PartScript {
    /**
     * Scripts are taken out of the part, and put back one by one, since a browser would not wait for one with a source.
     * All parts share that queue, as a nested part may need what its parent loads.
     */
    private static final String SCRIPTS = """
            const queue = [];
            let loading;
            const runScripts = () => {
                while (!loading && queue.length) {
                    const [script, place] = queue.shift();
                    script.async = script.hasAttribute("async");
                    if (place.isConnected && script.hasAttribute("src") && !isLate(script) && !script.async && !script.noModule) {
                        loading = true;
                        const next = () => { loading = false; runScripts(); };
                        script.addEventListener("load", next);
                        script.addEventListener("error", next);
                    }
                    place.replaceWith(script);
                }
            };
            const isLate = script => script.type == "module" || script.defer && script.src;
            const holdScripts = content => {
                const scripts = [...content.querySelectorAll("script")]
                    .filter(script => /^(|module|(text|application)\\/(java|ecma)script)$/i.test(script.type.trim()));
                for (const script of [...scripts.filter(script => !isLate(script)), ...scripts.filter(isLate)]) {
                    const place = new Comment();
                    script.replaceWith(place);
                    queue.push([script, place]);
                }
            };
            """;

    /** The markers may be in two made-up sections of a table, or one in the head and one in the body. */
    private static final String PLACES = """

            const from = node => {
                const nodes = [];
                for (; node; node = node.nextSibling) nodes.push(node);
                return nodes;
            };
            const intoTable = (start, end, table) => {
                const left = start.parentNode, right = left.cloneNode(), first = table.firstChild, last = table.lastChild;
                const old = end.parentNode;
                right.append(...from(end));
                if (old != left) old.remove();
                first.firstChild.remove();
                last.lastChild.remove();
                left.append(...first.childNodes);
                if (first == last) left.append(...right.childNodes); else right.prepend(...last.childNodes);
                left.after(...[...table.childNodes].slice(1, -1), right);
                start.remove();
                end.remove();
                for (const section of [left, right]) {
                    while (section.firstChild && section.firstChild.nodeName != "TR") section.before(section.firstChild);
                    if (!section.firstChild) section.remove();
                }
            };
            const outOfHead = nodes => {
                const shown = nodes.find(node => node.nodeType == 3 ? node.data.trim()
                    : !/^(#comment|BASE|LINK|META|NOSCRIPT|SCRIPT|STYLE|TEMPLATE|TITLE)$/.test(node.nodeName));
                if (shown) document.body.prepend(...from(shown));
            };
            """;

    private static final String MOVE = """
            return (id, depth, top) => {
                const [start, end, late] = ["s", "e", "t"].map(edge => document.getElementById(id + edge));
                document.currentScript?.remove();
                late?.remove();
                document.getElementById(id + "b")?.remove();
                if (!start || !end || !late) return;
                let content = late.content;
                holdScripts(content);
                const parent = start.parentNode, table = start.closest("table"), select = start.closest("select");
                const untouched = select?.selectedIndex == 0 && !select.querySelector("[selected]");
                const old = new Range();
                old.setStartAfter(start);
                old.setEndBefore(end);
                old.deleteContents();
                for (let level = 0; level < depth; level++) {
                    content = content.lastElementChild;
                    if (level == 0) table?.before(...[...late.content.childNodes].filter(node => node != content));
                }
                const nodes = [...content.childNodes], elements = [...content.children];
                if (start.nodeName == "TR") {
                    intoTable(start, end, content);
                } else {
                    const shift = new Range();
                    shift.selectNodeContents(content);
                    (parent == document.head ? start : end).before(shift.extractContents());
                    if (top && parent == document.head) outOfHead(nodes);
                    start.remove();
                    end.remove();
                }
                if (untouched && !select.querySelector("[selected]")) select.selectedIndex = 0;
                runScripts();
                let known = document.readyState != "loading";
                for (let node = table || parent; node; node = node.parentNode) known ||= node["htmx-internal-data"];
                if (known) for (const element of depth == 1 ? [table] : elements) window.htmx?.process(element);
            };
            """;

    /** Defines the function that {@link #call} uses. */
    static final String DEFINITION = ("window.undiesPart||=(()=>{" + SCRIPTS + PLACES + MOVE + "})();")
            .replaceAll("\\s*\\n\\s*", "")
            .replaceAll(" ?([-+=,;:?&|<>{}()!]) ?", "$1");

    private PartScript() {}

    static String call(String id, PartPlace place) {
        return "undiesPart(\"" + id + "\"," + place.wrappers().size() + "," + (place == PartPlace.TOP ? 1 : 0) + ")";
    }
}
