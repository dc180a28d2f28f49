package dev.lamina.spring;

import dev.lamina.Layers;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.type.AnnotationMetadata;

/** Defines the beans that {@link EnableConfigSchemas} asks for. {@link BoundSchemas} makes them. */
final class SchemaRegistrar implements ImportBeanDefinitionRegistrar {
  private static final String FACTORY = BoundSchemas.class.getName();
  private static final String SCHEMA = SchemaRegistrar.class.getName() + ".schema";

  @Override
  public void registerBeanDefinitions(
      AnnotationMetadata metadata, BeanDefinitionRegistry registry) {
    if (!registry.containsBeanDefinition(FACTORY)) {
      registerShared(registry);
    }
    List<Class<?>> types = new ArrayList<>();
    metadata.getAnnotations().stream(EnableConfigSchemas.class)
        .forEach(annotation -> types.addAll(List.of(annotation.getClassArray("value"))));
    for (Class<?> type : types) {
      if (!registry.containsBeanDefinition(type.getName())) {
        RootBeanDefinition config = madeBy("config", type);
        config.getConstructorArgumentValues().addIndexedArgumentValue(0, type);
        config.setAttribute(SCHEMA, type);
        registry.registerBeanDefinition(type.getName(), config);
      }
    }
  }

  /** The schemas of all annotations, less any whose bean a test has replaced. */
  static List<Class<?>> schemasIn(ConfigurableListableBeanFactory beans) {
    List<Class<?>> types = new ArrayList<>();
    for (String name : beans.getBeanDefinitionNames()) {
      if (beans.getBeanDefinition(name).getAttribute(SCHEMA) instanceof Class<?> type) {
        types.add(type);
      }
    }
    return types;
  }

  private static void registerShared(BeanDefinitionRegistry registry) {
    RootBeanDefinition factory = new RootBeanDefinition(BoundSchemas.class);
    factory.setAutowireMode(AutowireCapableBeanFactory.AUTOWIRE_CONSTRUCTOR);
    factory.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
    // Said outright, so that spring.main.lazy-initialization does not put off the check.
    factory.setLazyInit(false);
    registry.registerBeanDefinition(FACTORY, factory);

    RootBeanDefinition layers = madeBy("layers", Layers.class);
    layers.setFallback(true);
    registry.registerBeanDefinition("laminaLayers", layers);
  }

  private static RootBeanDefinition madeBy(String method, Class<?> type) {
    RootBeanDefinition definition = new RootBeanDefinition();
    definition.setFactoryBeanName(FACTORY);
    definition.setFactoryMethodName(method);
    definition.setTargetType(type);
    return definition;
  }
}
