package dev.undies.spring.internal;

import static java.util.Objects.requireNonNull;

import dev.undies.template.Template;
import dev.undies.template.TemplateFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.MimeType;
import org.springframework.util.function.SingletonSupplier;

/** The views by name: those that are beans and, if there is a folder, those in files. It creates no bean itself. */
public final class ViewCatalog implements SmartInitializingSingleton {
    private final ConfigurableListableBeanFactory beans;
    private final SingletonSupplier<Map<String, List<ViewTemplate>>> byName;
    private final @Nullable TemplateFolder folder;

    public ViewCatalog(ConfigurableListableBeanFactory beans, Config config, Supplier<List<ViewBean>> views) {
        this.beans = beans;
        byName = SingletonSupplier.of(() -> index(views.get()));
        Path root = config.viewFolder();
        folder = root == null
                ? null
                : TemplateFolder.of(root, requireNonNull(beans.getBeanClassLoader()), beans::getBean);
    }

    /** So that a mistake stops the start, and not the first request. */
    @Override
    public void afterSingletonsInstantiated() {
        byName.obtain();
    }

    /** The templates of this name, in the order in which they are offered. A file replaces a bean of its kind. */
    public List<ViewTemplate> find(String requested) {
        String name = ViewBean.withoutLeadingSlash(requested);
        List<ViewTemplate> fromBeans = byName.obtain().getOrDefault(name, List.of());
        if (folder == null) {
            return fromBeans;
        }
        List<Template<?>> fromFile = folder.find(name);
        List<ViewTemplate> found = new ArrayList<>();
        for (Class<?> kind : ViewTemplate.KINDS) {
            Optional<ViewTemplate> bean = fromBeans.stream()
                    .filter(template -> template.kind() == kind)
                    .findFirst();
            ViewBean view = bean.map(ViewTemplate::view).orElse(new ViewBean(name, name, "", "", true));
            fromFile.stream()
                    .filter(kind::isInstance)
                    .findFirst()
                    .map(template -> new ViewTemplate(
                            kind,
                            view,
                            new ModelBinder(name, declaredModel(template.getClass()), template.getClass()),
                            () -> template))
                    .or(() -> bean)
                    .ifPresent(found::add);
        }
        return found;
    }

    /** The names of the views that are beans. */
    public SortedSet<String> names() {
        return new TreeSet<>(byName.obtain().keySet());
    }

    private Map<String, List<ViewTemplate>> index(List<ViewBean> views) {
        Map<String, List<ViewTemplate>> index = new HashMap<>();
        views.forEach(this::check);
        for (Class<?> kind : ViewTemplate.KINDS) {
            for (ViewBean view : views) {
                if (kind.isAssignableFrom(typeOf(view))) {
                    List<ViewTemplate> templates = index.computeIfAbsent(view.viewName(), name -> new ArrayList<>());
                    templates.stream()
                            .filter(other -> other.kind() == kind)
                            .findFirst()
                            .ifPresent(other -> {
                                throw new IllegalStateException(
                                        "The beans '" + other.view().beanName() + "' and '" + view.beanName()
                                                + "' are both the " + kind.getSimpleName() + " of the view \""
                                                + view.viewName() + "\". Give one of them another name.");
                            });
                    templates.add(new ViewTemplate(
                            kind,
                            view,
                            new ModelBinder(view.viewName(), modelOf(view), sourceOf(view)),
                            () -> beans.getBean(view.beanName())));
                }
            }
        }
        return index;
    }

    private void check(ViewBean view) {
        String bean = "The bean '" + view.beanName() + "' has @UndiesView(\"" + view.viewName() + "\"), but ";
        if (!Template.class.isAssignableFrom(typeOf(view))) {
            throw new IllegalStateException(
                    bean + "is no template. Implement HtmlTemplate, XmlTemplate, TextTemplate or SheetTemplate.");
        } else if (view.viewName().isBlank() || view.viewName().contains(":")) {
            throw new IllegalStateException(bean + "a view's name cannot be empty or hold a colon.");
        } else if (!view.contentType().isEmpty()
                && MimeType.valueOf(view.contentType()).getCharset() != null) {
            throw new IllegalStateException(
                    bean + "its content type names a charset. Leave that out; it is always UTF-8.");
        }
    }

    private Class<?> typeOf(ViewBean view) {
        return ClassUtils.getUserClass(Objects.requireNonNullElse(beans.getType(view.beanName()), Object.class));
    }

    /** The class in whose source the template stands: its own, or that with the method which makes its bean. */
    private Class<?> sourceOf(ViewBean view) {
        Class<?> type = typeOf(view);
        return (type.isInterface() || type.isSynthetic())
                        && beans.containsBeanDefinition(view.beanName())
                        && beans.getMergedBeanDefinition(view.beanName()) instanceof RootBeanDefinition definition
                        && definition.getResolvedFactoryMethod() != null
                ? definition.getResolvedFactoryMethod().getDeclaringClass()
                : type;
    }

    /** A lambda's class does not know its model, but the method that makes the bean does. */
    private Class<?> modelOf(ViewBean view) {
        Stream<ResolvableType> types = Stream.of(ResolvableType.forClass(typeOf(view)));
        if (beans.containsBeanDefinition(view.beanName())) {
            types = Stream.concat(
                    Stream.of(beans.getMergedBeanDefinition(view.beanName()).getResolvableType()), types);
        }
        return types.<Class<?>>map(type -> type.as(Template.class).getGeneric(0).toClass())
                .filter(model -> model != Object.class)
                .findFirst()
                .orElse(Object.class);
    }

    /** By plain reflection, since Spring's caches would keep the class loader of every earlier version of a file. */
    private static Class<?> declaredModel(Class<?> template) {
        return Arrays.stream(template.getMethods())
                .filter(method ->
                        method.getName().equals("render") && method.getParameterCount() == 2 && !method.isBridge())
                .<Class<?>>map(method -> method.getParameterTypes()[1])
                .findFirst()
                .orElse(Object.class);
    }
}
