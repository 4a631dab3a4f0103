import { defineComponent, h, onMounted, onUnmounted, ref } from 'vue';

/** A running example, in a frame that is as high as its content. */
export const ExampleFrame = defineComponent({
  props: { name: { type: String, required: true }, title: { type: String, required: true } },
  setup(props) {
    const frame = ref<HTMLIFrameElement>();
    let observer: ResizeObserver | undefined;

    function fitToContent(): void {
      const element = frame.value;
      const body = element?.contentDocument?.body;
      if (!element || !body?.children.length) return;
      // The page around it has the title already.
      body.querySelector('h1')?.setAttribute('hidden', '');
      observer?.disconnect();
      observer = new ResizeObserver(() => (element.style.height = `${body.offsetHeight + 1}px`));
      observer.observe(body);
    }
    // The frame may have loaded before this script.
    onMounted(fitToContent);
    onUnmounted(() => observer?.disconnect());

    return () => {
      const url = `./play/${props.name}/index.html`;
      return h('figure', { class: 'example-frame' }, [
        h('iframe', {
          ref: frame,
          src: url,
          title: props.title,
          loading: 'lazy',
          allow: 'gamepad; fullscreen; xr-spatial-tracking',
          onLoad: fitToContent,
        }),
        h('figcaption', [
          'Click it to play with the keyboard, or ',
          h('a', { href: url, target: '_self' }, 'open it on a page of its own'),
          '.',
        ]),
      ]);
    };
  },
});
